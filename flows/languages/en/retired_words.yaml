# Rows of words.yaml that a release held, and that were since removed or reworded. A clinic's copy
# may still hold them, and they are passed over there.
opt_out:
  - "(do not/dont) consent"
  - "(make/get) (these/this/them/it/you) [things] [to] stop (./please/now/texting/coming)"
  - "(asked/ask/asking/told/telling/want/need/like/begging) (you/u/yall) ... (stop/quit)
    (./this/it/now/please/already/and)"
  - "(remove/removed/take/taken/delete/off/drop) ... (list/lists) [please/now/thanks/thank you] ."
wrong_number:
  - "@ (is/has/was) [now] (dead/deceased/died/passed/no longer living/no longer alive)
    ~(slow/tired/wrong/set/serious/on/right)"
  - "@ (died/passed)"
  - "@ (is not/isnt/is no longer) (at this/on this/with us)"
  - "patient [is/has] (deceased/dead/died/passed)"
  - "(thats/that is/@ is/@ was/shes/hes) my (ex/late/former/old)
    [wife*/husband*/girlfriend*/boyfriend*/roommate*] (name/. she/. he/she/he/.) &
    (name/@/number/phone/plan)"
  - "@ (has been/is now) (dead/deceased/gone for/gone since)"
  - "@ (went/has gone/is) [home] [to be] with (the lord/god/jesus)"
  - "(the/your/this) patient [has] (expired/is no longer living/is no longer with us)"
  - "my late {relative} was (your/the) patient ~(too)"
  - "(you/u/youve/ya/yall/youre) ... wrong [phone]
    (number/num/person/guy/lady/man/woman/patient/phone)"
  - "(nobody/no one/noone) [here] [is/goes] (named/called/by that name/by the name/with that name/
    of that name)"
  - "(no/not a/isnt a/aint no/dont have a/never was a) @ (./here/lives/living/works)"
  - "@ (is/has/was) [now] (dead/deceased/died/passed/no longer living/no longer alive)"
wrong_number_outside_questions:
  - ". [sorry] [my/our] (mom/mother/dad/father/wife/husband) [has/is/just/recently]
    (passed/died/deceased) ~(of/from/at #/in #/when/young)"
  - "we (lost/buried) @"
  - "(this is/its/im/i am) (her/his/@) (ex/widow/widower) ~(and)"
  - "(my/our) {relative} .. (passed away/passed on/died/is deceased) + (her phone/his phone/her
    number/his number/records/no need/this was)"
  - ". [sorry] [my/our] (mom/mother/dad/father/wife/husband) [has/is/just/recently]
    (passed/died/deceased)"
not_opt_out:
  - "(stop/quit/cancel/discontinue/remove/hate/tired of/sick of/done with/no more)
    [my/the/this/that/these/all/all these] (taking/using/smoking/drinking/pill*/medic*/meds/shots/
    insulin/refill*/prescription*/appointment*/appt/visit)"
  - "(passed/passing) (out/by/a/an/the/her/his/my/it/gas/blood/some)"
  - "(battery/phone/car) (died/is dead)"
wrong_number_if_brief:
  - ". [sorry/sadly/unfortunately/but] (she/he/shes/hes) [has/is/just/recently]
    (passed/died/deceased/dead/no longer with us)"
  - "(you/that/say) (she/he) [has] (passed away/died)"
  - ". (deceased/passed away) ."
