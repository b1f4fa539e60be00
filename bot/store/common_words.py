"""What most records have in common. Compression starts from it, which small records need.

It is part of the stored format: change one byte, and nothing that was stored opens.
"""

COMMON_WORDS = (
    b'{"id":"","actor":"API token ","patients":[""],"acts":[{"at":"","what":""}],'
    b'"kind":"result","severity":"attention","reasons":[""],"raised_at":"","status":"open",'
    b'"acknowledged":null,"resolved":null,"turn":1,"starts_at":"","type":"","surveys":[{"id":"",'
    b'"first_name":"","last_name":"","phone":"+1","consent":true,"birth_date":"19",'
    b'"language":"es","medications":[{"name":"","as_needed":true}],'
    b'"consent_history":[{"change":"consented","at":"","source":"roster"}]}'
    b'{"id":"","patient":"","line":"","timezone":"America/New_York","clinician":"","campaign":"",'
    b'"appointment":"","visit_at":"","reserved_segments":,"created_at":"","invited_at":"",'
    b'"closes_at":"","ended_at":"","conversation":{"sections":[{"questionnaire":"meds",'
    b'"version":"","answers":{"q1":2,"q2":2,"q3":1,"q4":4,"q5":1,"q6":2,"q7":2,"q8":2,"q9":2,'
    b'"q10":2,"q11":2,"q12":2}}],"first_name":"","birth_date":"19","medicines":[{"name":""}],'
    b'"status":"completed","item":"q12","opened_at":"","asked_at":"","active_at":""},'
    b'"results":[{"questionnaire":"rand36","version":"","scoring":"","wording":"en:","answers":{},'
    b'"scores":{"total":},"flags":[{"code":"","text":"","ours":true}],"medicines":{"q1":"","q2":""}'
    b'}],"reported":true,"addressed":true,"delivered":true}'
    b'{"id":"+1","quiet_until":"","filed":24,"started":[["",""]],"purpose":"thanks",'
    b'"purpose":"invitation","window":"America/New_York","tries":1,"tried_at":"",'
    b"Hi , this is . We have a few questions for you. To start, reply with the year you were born. "
    b"Reply STOP to opt out. Thank you, . That was the last question. Your answers go to your care "
    b"team. If you need us, call . In the past week, month, did you How often is this true for you?"
    b" your medicines. Do you agree or disagree? \\n1 Yes\\n2 No\\n3 Don't know\\n1 Agree"
    b"\\n2 Disagree\\n1 Never\\n2 Some of the time\\n3 Most of the time\\n4 All of the time"
    b'{"id":"","messages":[{"number":1,"body":"2","at":"2027-01-01T12:00:00.000000Z","patient":"",'
    b'"survey":""},{"number":2,"body":"/12 ","at":"","purpose":"question","status":"delivered",'
    b'"patient":"","survey":"","campaign":"","sid":"SM"}]}'
)
