# Rows of words.yaml that a release held, and that were since removed or reworded. A clinic's copy
# may still hold them, and they are passed over there.
opt_out:
  - "(do not/dont) consent"
  - "(make/get) (these/this/them/it/you) [things] [to] stop (./please/now/texting/coming)"
  - "(asked/ask/asking/told/telling/want/need/like/begging) (you/u/yall) ... (stop/quit)
    (./this/it/now/please/already/and)"
  - "(remove/removed/take/taken/delete/off/drop) ... (list/lists) [please/now/thanks/thank you] ."
wrong_number:
  - "(you/u/youve/ya/yall/youre) ... wrong [phone]
    (number/num/person/guy/lady/man/woman/patient/phone)"
  - "(nobody/no one/noone) [here] [is/goes] (named/called/by that name/by the name/with that name/
    of that name)"
  - "(no/not a/isnt a/aint no/dont have a/never was a) @ (./here/lives/living/works)"
  - "@ (is/has/was) [now] (dead/deceased/died/passed/no longer living/no longer alive)"
wrong_number_outside_questions:
  - ". [sorry] [my/our] (mom/mother/dad/father/wife/husband) [has/is/just/recently]
    (passed/died/deceased)"
