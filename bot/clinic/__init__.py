"""The operations on patients, clinicians, visits, campaigns, questionnaires and the inbox."""
