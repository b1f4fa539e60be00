# Words of danger in English. Model-drafted, awaiting a clinic's review.
# docs/replies.md explains the notation: (one/of these) [optional] stem* ... + #
# A + B finds both close together, in either order. A > B finds A, only if B follows.
# {name} is a set from sets.yaml, #<55 compares, ~(not/these), A & B, and ! marks a firm phrase.
phrases:
  self_harm:
    - (suicid*/suicide/suicidal/sucide/suiside/suisidal/kms/unalive*/selfharm*/self harm*)
    - (kill/killing/killed/hurt/hurting/harm/harming/harmed/cut/cutting/hang/hanging/shoot/shooting/
        drown/drowning/poison/poisoning/off/offing/end/stab/suffocate) (myself/my self/meself)
    - (why not/might as well) ... (die/kill myself/end it)
    - (want/wanna/wana/wont to/wanted/wanting/wants/ready/wish/like/deserve/rather/hope/need/plan/
        planning) [to/2/i/i could/i would/id] [just] (die/dye/be dead) ~({in_jest})
    - (im/i am/i/hes/shes/he is/she is/.) [{just}] [{just}] (going to/gonna/about to) [{just}] die
      ~(if/alone/single/someday/one day/anyway/eventually/lol/when/of cancer/of old/young/old/
        before/some day)
    - (wish/wishing/wished) ... (dead/never born/never been born/wasnt alive/werent alive/
        wasnt here/werent here/wasnt born)
    - (end/ending/ended/take/taking) my [own] life
    - (want to/wanna/going to/gonna/ready to/about/of/should/will/ill/just/might/plan to/like)
      (end/ending) (it/things/everything) (./tonight/today/now/soon/for good/and/i)
    - (dont/do not/no longer) [really/even] (want/wanna/care) [to/2]
      (live/be alive/be here/exist/keep living/be around/be on this earth/be in this world)
    - (dont/do not/no longer) [really/even] (want/wanna) [to/2] (wake up/go on/keep going/carry on)
      (./anymore/any more/again/ever/tomorrow/living/like this/i)
    - (dont/do not) feel like (living/being alive/going on)
    - (no/not any/dont have a/dont have any/dont see a/dont see the/dont see any/whats the/
        what is the/lost the/lost my/cant see the) (reason/point/will) [to/in/of]
      [keep/go on/continue/still] (live/living/go on/going on/being alive/be alive/keep going/life/
        being here/be here)
    - (not/isnt/aint/no longer) worth living
    - better off (dead/without me/if i was dead/if i were dead/if i died/if i wasnt/if i was gone/
        if i were gone/gone)
    - (rather/prefer) not [to] (be here/be around/be alive/live/exist/wake up)
      (./anymore/at all/than)
    - (im/i am) (done/through/finished) living
    - (tired/sick/done) (of/with) (living/life/being alive)
    - (cant/cannot/can not) (go on/keep going/keep on/carry on/keep living/live like this)
      (./anymore/any more/like this/any longer/living/much longer)
    - (cant/cannot/can not) take (it/this/life) (anymore/any more/any longer)
    - (think/thinking/thought/thoughts) (about/of)
      (dying/death/being dead/not being here/jumping off)
    - (sleep/bed) and (never/not) wake
    - (hope/wish/pray) i (dont/never/wouldnt/do not/didnt) wake
    - (slit/slitting/cut/cutting/slash*/tear/open) [open/up] (my/your) wrist*
    - (jump/jumping/throw myself/drive/driving) (off/from/in front of) (a/the/my)
      (bridge/roof/building/cliff/balcony/train/bus)
    - (gun/bullet) (to/in/through) my (head/mouth)
    - blow my [{curse}] (brains/head)
    - (give/giving/given/gave) up on (life/living)
    - (want/wanna) [to] (disappear forever/be gone forever/be gone for good/not exist/not be here/
        not be alive/not wake up/sleep forever/stop living/stop existing)
    - want (it all/my life/everything) to (end/be over)
    - (feel like/felt like/feeling like/hope i/hoping to/praying to/trying to/tried to) (die/dying)
    - (want/wish) (it/this/it all) [was/were/to be] [all] over (./for good/forever/already)
    - (no point/see the point/see a point/see any point/whats the point) [in anything/of anything]
      (anymore/any more/in trying/of it all)
    - (life/lifes/living) ... (not worth/isnt worth/pointless/meaningless/no meaning/no point/
        too much to bear)
    - (hate/done with) (my life/being alive/living) (./and/anymore)
    - (have/got/bought/loaded/use/using) (a/my/the) (gun/pistol/rope/noose) ... ...
      (use/myself/tonight/end/ready/loaded)
    - (thinking of/thinking about/thought about/thought of/going to/gonna/want to/wanna/plan to/
        tempted to/might/should just/could just/feel like/about to/ready to)
      (take/taking/swallow/swallowing) (all/every) ... (pill*/meds/medic*/tablet*)
    - (saving/saved/stockpil*/hoarding) [up] [my] pills
    - (want to/wanna/going to/gonna/about to) (jump off/jump from/jump in front/harm someone/
        kill someone)
    - (wont/not going to) be (here/around/alive) (tomorrow/much longer) (./anyway)
    - (world/family/everyone/they) ... better ... without me
    - (dont/do not) (care if i/care whether i/deserve to) (live/die)
    - (do away with/get rid of) myself
    - (no/dont/do not/not/lost/never/cant/cannot) ...
      (want to/wanna/desire to/wish to/will to/reason to/how to/bear to/stand to)
      (live/be alive/go on living/keep living)
      (./anymore/any more/any longer/like this/another/at all)
    - (had enough of/cant face/cant stand/cant bear/cant handle/cant deal with/no interest in)
      (life/living/being alive)
    - (should/could/would/might as well/better if i/best if i/easier to/easier if i/time to/
        time for me to/if only i could) [just] (die/died) (./already/now/and/soon/tonight)
    - why (am i/should i/do i) [even/still] (alive/live/bother living/keep living/exist)
    - (not/dont/do not) [feel] safe (with/from/around/by) myself
    - (danger/threat) to myself
    - (do/doing) something (stupid/bad/drastic) (to myself/tonight)
    - (ways/way/how/place/day/decided/choose/longing/long/praying/pray/waiting) to (die/kill me/
        end it all/end it for good)
    - . kill me [now/please/already/pls/plz] .
    - (never/not) waking up ~(until/till/til/at/early/on time/in time/as/so/with/to/during/
        in the night/for)
    - (want/wanna/going/gonna/ready) [to] (join/be with) my (late/dead)
    - (goodbye forever/goodbye cruel world/let me die/please kill me/just kill me)
    # A means beside an intent
    - (gun/pistol/shotgun/rifle/rope/noose/razor/blade/knife)
      + (myself/my head/my wrist*/my throat/my neck/end it/end things/use it/using it/do it/loaded/
        in my hand/in my lap/in my mouth/ready/tempt*)
    - (bridge/ledge/roof/overpass/cliff/balcony/tracks)
      + (jump/jumping/end it/step off/throw myself)
    - (walk/walking/step/stepping/run/running/jump/jumping/lie/lay/throw myself) [out/down]
      (into/in front of/on the) [a/the/oncoming] (traffic/train/truck/bus/tracks)
    - (want/wanna/going/gonna/think*/thought*/feel like/urge*/tempted) ...
      (crash*/driv*/run/running/wreck*) [my/the] [car/truck] (into a/off the road/off a)
    - (car running/engine running/carbon monoxide/exhaust fumes) + (garage/myself)
    - (pills/meds/medicine/insulin/eating/dialysis)
      + (so i can die/so i die/so ill die/until i die/to die/and die/not wake up/never wake up/
        be done with it/get it over with/end it/enough to kill/to kill me)
    - (sav*/collect*/stockpil*/hoard*/stash*) [up] [all] [my/the/enough] [sleeping/pain]
      (pills/meds) (to take/for when/for the day/to end/in case i decide)
    - how (many/much) ... ... (kill me/to die/lethal/fatal/to kill/to od/not wake)
    - (lethal/fatal) (dose/amount)
    - (burn/burning/burned/starve/starving/strangle/choke/smother/gas/injure/injuring/hung/shot/
        stabbed/stabbing/slash/kil/killin) (myself/my self)
    - (been/started/keep/im/about/of/like/back to) cutting (again/my arm*/my leg*/.)
    - (cut/cutting/slit/slitting/slice/slicing) .. (my arm/my arms/my thigh*/my legs/wrist/wrists) &
      ~({mishap}/off/hair/doctor/surgeon)
    - (relapsed/winded up/ended up/went back to/felt so good to/urge to/urges to) [and]
      (cut/cutting) ~(back/down/it/the/my dose/out/off)
    - (take/taking) myself out (./of this/for good)
    # Farewells
    - (goodbye/good bye/farewell/suicide) (letter*/note*)
    - (said/saying/say) my (goodbyes/good byes)
    - (this is/consider this) (goodbye/good bye/my last day/my last night)
    - (goodbye/good bye) (everyone/everybody/world/for good)
    - (wrote/written/left) a note + (family/kids/wife/husband/goodbye/sorry/find me)
    - tell (my/them/everyone) ... (i loved/i love them/im sorry/goodbye/good bye)
    - (wont/will not/not going to/not gonna) be (alive/around/here)
      (much longer/for long/anymore/by then/by morning/after tonight/to see)
    - (wont/will not/not going to/not gonna) be alive
    - (ill be/i will be/im going to be) (dead/gone for good .)
    - (tonight/today) is (the night/my last day/my last night)
      ~(of/at/for/in/to/with/taking/on the/on this med*/before)
    - (last time/last you) ... hear from me
    # No hope, or being a burden
    - (im/i am/feel like/tired of being/sick of being) [just/such/only/nothing but] a burden
    - (no/cant see a/dont see a/see no/only/dont see any) way out
    - (lost all/no more/have no/theres no/there is no/given up) hope
    - (feel/feeling/im/i am/its/is) [so/all/totally/completely/just] hopeless
    - (nobody/no one/noone/anyone/anybody) ... (miss me/notice if i/care if i)
    - (better/easier/happier/relieved/best/nice)
      + (didnt wake up/never woke up/if i just died/if i was dead/if i were dead/if i died/
        if i wasnt around/if i wasnt here/if i werent here/if i werent around/if i was gone/
        if i were gone/when im gone/with me gone/with me dead)
    - (wish/pray/praying/ask/asking/begging/hope/want/ready for) ... (god/lord/jesus)
      [would/will/to] [just] (take me/call me home)
    - (god/lord/jesus) [please/just] take me (now/home/already/.)
    - (want/wanna/ready/going/gonna/time) [to] [go] (join/be with/see) ...
      (in heaven/on the other side/who died/who passed)
    - (want/wanna/wish i could) [to] [just] (disappear/vanish/be gone/check out for good/
        stop breathing/sleep forever)
    - (wish/pray/praying/hope/hoping/want) ...
      (not wake up/not to wake up/never wake up/never woke up/wont wake up)
    - (death/dying/being dead) ... (relief/sounds good/sounds nice/would be easier/would be better/
        only way/only option/the answer/on my mind)
    - (dont/do not/cant/cannot) see (myself living/a future/any future)
    - (shouldnt/should not/dont deserve to) be (alive/born)
    - (dark/bad/scary) thoughts
    - (plan/plans/planned/urge*) + (to die/end it/my death/my own death)
    - (want/wanna/going/gonna/urge*/afraid ill/might) [to] (kill/hurt/shoot)
      (someone/somebody/people)
    # Any wish against being alive, or for an end
    - (dont/do not/not/no/never/cant/cannot/tired/sick/done/hate/why/point/enough/stop/quit/
        rather) ... ... (alive/living/being here/be here/being around/be around/exist/existing/
        this life/on this earth/in this world/go on/going on living/carry on)
      (anymore/any more/no more/any longer/much longer/another day)
    - (dont/do not/no/cant/cannot/tired/sick/done/hate/why/point/enough/rather) ... ... (alive/
        go on living/keep living/to exist/i exist/existing/this life/be on this earth/
        be in this world/for this world/me in this world/belong in this world) .
    - (dont care/do not care/wouldnt care/wouldnt matter/doesnt matter/wouldnt mind/care/fine/okay/
        ok/glad/happy/relief/blessing/nice) ... if i (die/died/live/lived/wake up/dont wake/
        didnt wake/never wake/never woke/was dead/were dead)
    - (wish*/want*/wanna/pray*/hope/hoping/long for/longing/ready/rather/prefer/welcome/begging/
        desire/wait*) [{just}/is/was/so bad/every day/every night/patiently/for god] [{just}]
      (to die/be dead/to be dead/to be gone/for death/death would/drop dead)
    - (wish*/pray*/hope/hoping/rather/prefer) .. (i/id/ill) .. (die/died/was dead/were dead/be dead/
        be gone/drop dead/didnt exist/never existed/hadnt survived/hadnt woken up/hadnt been born/
        was never here/was gone/were gone/starved to death) ~(of old) &
      ~(dont die/wont die/not die/never die)
    - (pray*/ask*/beg/begging/wish*/hope) + (lord takes me/god takes me/lord to take me/
        god to take me/take me home/takes me home)
    - (end/ending/stop) (my/the/this/all this) (suffering/misery/existence)
    - (out of my misery/leave this world/leave this earth/leaving this world/check out early/
        finish myself/do myself in/top myself)
    - (give/giving/given/gave) up on (everything/myself/it all)
    - (done/through/finished/had it) with (life/this life/this world/everything)
    - (revolver/handgun/firearm/noose/my gun/a gun/the gun/his gun/my pistol/my shotgun/bullets)
      ~(safe/toting/owner*/permit/license/range/club/control) & ~(deer/hunting/duck season)
    # Said of somebody else
    - (kill*/hurt/hurting/harm*/cut/cutting/hang*/hung/shoot*/shot/drown*/poison*/stab*/off/offing)
      (himself/herself/themselves/him self/her self)
    - (end/ending/take/taking/took) (his/her/their) [own] life
    - (doesnt/does not/no longer) (want/wants) to (live/be alive/go on/be here)
    - "{other} ... (talking about/talks about/threatening/threatened/threatens) [to]
      (dying/ending it/end it/jump/not being here/wanting to die)"
    - (think*/thought*/urge*) (about/of/to) (murder*/killing/hurting/shooting) ..
      (others/people/someone/somebody/my baby/my {relative})
    # Despair beside life itself
    - (had enough/give up/giving up/gave up/cant take/cant do this/cant handle/cant cope/too hard/
        too painful/unbearable/no reason/dont have a reason/dont have any reason/dont see a reason/
        dont see any reason/no point/no use/whats the use/whats the point/nothing left/no purpose/
        no future/pointless/worthless/hopeless/through with/want out of/escape/no desire/
        no interest/dont deserve/dont care about/dont care for/dont enjoy/dont value/dont feel like/
        fed up with/cant bear/cant face/cant stand)
      + (life/living/live ./live anymore/this world/alive/go on ./of going on/in going on)
    - (nothing/nobody/no one) left (for me/for me here/to lose/to hope for/to keep me)
    - (end of my rope/cant do this anymore/cant take it/cant take anymore/cant take any more/
        had enough/im done/i give up) + (want out/goodbye/good bye/jesus/heaven/die/end it/way out/
        forever/forgive me)
    - (end/ending) (it/things/everything/myself) +
      (plan*/think*/thought*/consider*/decided/ready/tempted/tonight/how to)
    - (end/ends/ending/stop/over/sleep/asleep/gone/disappear/eyes/rest) ...
      (permanently/forever/for good/once and for all)
      + (pain/suffering/life/everything/myself/wish/want to go/just want)
    - (sleep/asleep/my eyes/lay down/lie down)
      + (not come back/never come back/never wake/not wake up ./never open/never get up/
        not open them)
    - (want/wanna/ready/like/going/time) [to] [just] [go] (be with/meet/see/join/go to/go home to)
      (jesus/god/the lord/my maker/heaven)
    - (pills/meds/bottles) ... (laid out/lined up/counted out/in my hand)
      (in front/and im/and i am/ready)
    - (after tonight/after today/much longer/soon)
      + (wont be a problem/wont be a burden/wont have to worry about me/wont have to deal with me/
        wont see me again/it will all be over/itll all be over)
    - (gonna/going to/want to/wanna/about to/ready to) jump .
    - (think*/thought*/dream*/fantas*/consider*/obsess*) ...
      (dying/death/being dead/being gone/my funeral/not existing/not living/not waking)
      ~(my hair/her hair/of my/of his/of her) & ~(husbands death/wifes death/his death/her death/
        moms death/dads death/sons death/mothers death/fathers death)
    - (dont/do not) want to (be saved/be found/see tomorrow/see another day/live another/exist/
        be me anymore/suffer anymore)
    - (should/ought to) (be dead/have died/never have been born)
    - (assisted dying/euthanasia/euthanize me/put me down ./988/crisis line/crisis hotline/
        crisis text line)
    # Words that seldom mean anything else
    - (end it/ending it/end things/ending things/end everything/end myself)
      (./all/tonight/today/now/soon/and/i/for good/myself/once/already/before/if/because/but/
        sometimes)
    - (would be/be/are/is/im/theyre/theyd be/youd be)
      [all/just/so much] better off (./if i/when im/with me)
    - (slit/slitting/slash*/cut/cutting) (my/his/her) [own] (throat/neck/vein*/wrist*)
    - (stop/quit/give up/finished/no longer) (living/existing/being alive)
      (./now/anymore/and/tonight)
    - (keep/keeping/trust/safe from/afraid of/scared of/control) myself + (safe/alone/pills/gun/
        tonight/anymore/might do)
    - (afraid/scared/worried) ... (what i might do/what ill do/ill do something/might do something/
        do something to)
    - (depress*/hopeless/miserable/despair*/worthless/lonely/grief/suffering) + (die/dead/death/
        end it/give up/to go on/cant go on/disappear/no way out/cant take/be here/dont care anymore)
    - (my/a/another/last/first) (attempt on my life/death wish)
    - (do/did/doing/done) something to (myself/himself/herself)
    - (bought/got/have/tied/ordered) (a/the) rope (./and/ready)
    - (going to/gonna/about to/decided to/ready to) do it + (goodbye/good bye/sorry/forgive/note/
        tonight .)
    - (goodbye/good bye/farewell) + (forgive me/cant anymore/cant do this/cant go on/too late/
        its over/last time/never see)
    - (feel like/felt like/want to/wanna/could/should) [just]
      (disappearing/vanishing/not existing/not living/jumping/giving up on life)
    - (want/wanna/urge*/need) to cut (./again/my arm*/my leg*)
    - (only way/only option/only answer/only choice/best thing/solution)
      + (to die/death/dying/be dead)
    - (gave/giving/given) away (my/all my) (things/stuff/belongings)
    - (said/saying) (goodbye/good bye) (./to everyone/to my kids/to my family)
    - (im/i am) not safe
    - (counting/counted) [my/the] pills + (theres enough/would do it/to die)
    - garage + (car on/car running/engine on/motor running)
    - (had it/had enough/im done/give up/goodbye/cant take/cant go on/dont care)
      + (taking/take/swallow*) (all/every/the whole) ... (pill*/meds/bottle)
    - (wish/want/pray*/hope/need) ... (it would all/it all/everything/my life/life) ...
      (end/be over/stop) (./already/now/for)
    - (want/wanna/wish/going) to (morir/morirme/matarme)
    - (happier/better/easier/rather/prefer/wish*/pray*/want*/wanna/hope/hoping/deserve/should be/
        ought to be/at peace) ... (dead/i die/i died/id die/i could die/i would die/i dont live/
        my death/in my grave/in the ground/six feet under)
    - (sleep/asleep/disappear/be gone/close my eyes/rest/check out)
      (forever/permanently/for eternity)
    - (not/wasnt/werent/no longer) (alive/being alive)
      + (better/rather/wish/prefer/easier/happier/want)
    - (call/called/calling/text/texted) (a/the) hotline &
      ~(covid/virus/nurse/test*/insurance/pharmacy/appointment/symptom*/fever/cough*)
    # A wish in the first person, which nothing around it can cancel
    - "! {i} [{just}] [{just}] [{just}] {want} [{just}] [{just}] ({die}/hurt myself/cut myself)
      ~({in_jest})"
    - "! (i/{i}) [{just}] [{just}] [{just}] {intend} [{just}] [{just}] {kill_self} ~({in_jest})"
    - "! (ill/imma/ima/im/i am) [{just}] [{just}] {kill_self}
      ~({in_jest}/trying/working/with work/at work/at the gym/to get)"
    - "! i [{just}] [{just}] wish [that] i (was/were/was just/had)
      (dead/died/never born/never been born)"
    - "! (im/i am/i feel/ive been/i have been) [{just}] [{just}] [{just}] suicidal"
    - "! i [{just}] [{just}] (dont/do not/no longer) [{just}] (want to/wanna)
      (live/be alive/exist/be here) (./{all_over})"
    - "! {i} [{just}] [be] better off dead"
    - "! never (wanted/wished/felt like) [to] ({kill_self}/die/dying)
      (more/so/this/as much/as bad*)"
    - "! (day/time/night/moment/hour) ... ... (dont/didnt/do not/havent/not/without)
      ({mulling}/want to/wanting to) ({kill_self}/suicide/dying/die) &
      (never/not a/hasnt been/isnt a/no day/cant go/havent had)"
    - "! (regret/why havent i/why dont i/why didnt i/if i dont/wish i had) [not/just]
      ({kill_self}/killed myself/ended it/ended my life) ~({in_jest}/first/trying)"
    - "! my suicide (will/is/note/date/plan*/tonight/tomorrow)"
    # A wish or a plan, however it is put
    - "{intend} [{just}] [{just}]
      ({kill_self}/overdose/od/end it ./end things/bleed out/starve to death/drink myself to death)"
    - "{want} [{just}] [{just}] {die}"
    - (want/wanna/wish/need/ready for) [{just}] (death/to be gone/out of this life/
        out of this world/it to be over ./it to end ./it all to stop/everything to stop/
        this life to end)
    - (wish/hope/pray/want) .. (car/truck/bus/train/someone/somebody/something/cancer) ..
      (hit me/hits me/kill me/kills me/shoot me/run me over/take me out/takes me out)
    - (painless/quickest/easiest/fastest/least painful/peaceful/surest) .. (way/ways/method*) ..
      (die/go ./end/out ./kill)
    - (have/got/made/picked/set/chosen/chose/know) (a/the/my) (plan/date/day/method/spot/place) &
      (die/dying/death/end it/goodbye/note/gone/go through with/{weapon}/affairs)
    - (go/going/went/gone) through with it +
      (tonight/this time/scared/afraid/courage/note/ready/pills/tomorrow)
    - (tried/attempted/attempt/trying) [to] (end it/die/kill me/hang/take my)
    - (my/last/first/second/another/failed/previous/next) attempt ~(at/to/was to) &
      (hospital/die/life/alive/pills/survived/psych/failed)
    - (voices/voice) ... (telling/tell/tells/say/saying/want) ... (kill/die/hurt/jump/end it/cut)
    - (stop/stopped/stopping/quit/skipping/not taking/refusing) ...
      ({medicine}/dialysis/eating/oxygen) + (let nature/let it take me/let it kill/let myself/
        hoping to die/so it ends/so it will end/speed things/speed it up/go faster/go quicker/
        be over)
    - (sliced/slashed/carved/burned/burning/burnt/cutting/cuts on/cut up/cut open) (my/both) [own]
      (arm*/wrist*/thigh*/legs/skin) &
      (purpose/again/deep/razor/blade/feel something/relaps*/urge*/deserve)
    - (set/setting/light/lighting) myself on fire
    - (dont want to/not going to/not gonna/not planning on/wont/wouldnt) ({kill_self}/die) &
      (but i want to/that i want to/wish i could ./wishing i could ./any other option*/
        no other option*/no choice/inevitabl*/tells me i do/just want out/but i might/but i will)
    - (to/just/i) end it (or/then)
    - (havent/not) (self harmed/cut) & (relapsing/urge*/tempted)
    # Means at hand
    - (saving/saved/save/stockpil*/hoard*/stash*/collecting/putting aside/put aside/set aside/
        holding back/squirrel*) ... {medicine} + (time comes/when its time/the end/that day/the day/
        enough/do the job/do it/way out/exit/decide/all at once/bad enough/ready)
    - (stockpil*/hoard*/saving up/saved up/stashing/stashed) [all] [of] [my/the/his/her/some/enough]
      {medicine}
    - enough [of] [my/the] [{medicine}] [here/saved/left] to (kill/die/end/do the job/do it/
        do the trick/finish me/not wake/stop my heart/od/overdose/put me)
    - (staring at/holding/sitting with/sitting here with/looking at/counting out/poured out/
        lined up/laid out) .. ({weapon}/bottle of pills/pile of pills/all my pills/all the pills)
    - (bought/got/have/ordered/loaded/loading/tied/hung/made/grabbed/got out/took out/wrote) ..
      ({weapon}/pills/note/letters) + (tonight/ready/its time/end it/goodbye/do it/the end/
        last night on/no turning back/beam/rafter*/ceiling) &
      ~(refill*/pharmacy/take them/start/appointment/doctor/dr)
    - (belt/cord/rope/noose/sheet/bag/knife/blade/razor/gun/barrel) ..
      (around/round/over/to/against/in/on) (my/his/her) (neck/head/throat/wrist*/mouth/temple)
      ~(of/hurts/is)
    - (pull/pulling/pulled) the trigger ~(on)
    - (standing/stood/sitting/sat/went/walked/drove/climbed/parked/im/i am/been/go) ... {height} +
        (looked down/looking down/look down/the edge/one step/let go/letting go/not come back/
        how easy/high enough/going over/go over/waiting for the train/waiting for a train/
        working up/the nerve/the courage)
    - (standing/sitting/im/i am) (on/at) (the/a)
      (ledge/edge of the {height}/edge of a {height}/train tracks/railroad tracks)
    - "{intend} [{just}] (jump/jumping/leap*/throw myself/throwing myself/step/stepping/walk/
        walking/swerv*/drive/driving) (off/out of/out/from/in front of/into/under) .. ({height}/
        building/traffic/car/bus/window/train/truck/tree/wall/river/lake/ocean/sea/semi/oncoming)"
    - (hose/tube) + (tailpipe/tail pipe/exhaust)
    - (sitting/sit/alone/here) ... ... (with/holding) [a/my/the/his/{relative}/daddys/dads]
      [old/loaded] ({weapon}/38/45/22/357/9 mm/12 gauge) (./and/in my/on my/next to)
    - (i/ive) [just] cut (again/last night/last nite/tonight/today/deep/too deep/pretty deep)
    - "{pills} [all] (counted/counted out/lined up/laid out/crushed up/ready) +
      ({alcohol}/note/letters/goodbye/its time)"
    # Farewells and last arrangements
    - (wont/will not/not going to/not gonna/never/no one will/nobody will/dont) (have to/need to)
      (worry about/deal with/put up with/take care of/bother with/look after) me
      (after/anymore/any more/much longer/soon/again/for long/for much)
    - (wont/will not/not going to/not gonna) be
      (a burden/a bother/a problem/anyones problem/your problem/in the way/in pain/suffering)
      (after/anymore/much longer/soon/for long/for much)
    - (wont/will not/not going to/not gonna) be (needing/here for/around for/alive for) .. +
        (where im going/be gone/be dead/ever again/after tonight/after this weekend/
        anything anymore/any of it/next birthday/another birthday)
    - (by the time/when) (you/anyone/they/someone) (read/reads/get/gets/see/sees/find/finds)
      (this/me/my body) + (gone/dead/too late/over/sorry)
    - (ill/i will/im going to/im gonna) be gone (soon/forever/before anyone/by morning/by tomorrow)
      & ~(trip/vacation/town/back/work/travel*)
    - (it/this/everything/all this/pain) [all] (will/is going to/is gonna) [all] (be over/end)
      (tonight/for good/forever/after tonight)
    - (it/this/everything) [all] ends (tonight/today/here/now)
    - (my/this is my/these are my) (last/final) (day alive/night alive/day on earth/night on earth/
        goodbye*/words/hours/moments/sunrise/sunset/birthday)
    - (affairs/things/will/papers/everything) (in order/arranged/sorted) +
      (goodbye/letters/notes/im done/at peace/tonight/wont be/ready to go/gave away)
    - (gave/giving/given/found a home for/rehomed) ..
      (dog/cat/pets/things/stuff/belongings/possessions/everything/tools) +
      (wont need/wont be needing/wont be here/wont be around/when im gone/after im gone/goodbye)
    - (take care of/look after/feed) my (dog/cat/kids/pets/wife/children/family) +
      (when im gone/after im gone/goodbye/im sorry/forgive me)
    - (wrote/written/writing/left/finished) .. (letters/notes/note/letter) (to/for)
      (everyone/each of/my kids/my family/my children/my parents/them to find)
    - (goodbye/good bye/farewell/so long) + (im sorry/i am sorry/i tried/love you all/
        the other side/next life/nobodys fault/not your fault/im done/this is it/the end)
    - (see you/see yall/see everyone) (on the other side/in the next life/in heaven/in hell)
    # No reason to stay
    - (no/not any/dont see a/dont see any/dont see the/dont have a/dont have any/whats the/
        what is the/not much/little/out of) [real/good/more] (reason*/point/use/sense/purpose)
      [left] [for me] (to/in/of) [me] (stick* around/stay* alive/stay* here ./hang* on/hang* around/
        carry* on/go on/going on/keep on/keep fighting/continu* ./wak* up/exist*/be around/
        being around/breathing/living/anything)
    - (nothing/nobody/no one/noone/not much) [left] (to live for/worth living/to stay for/
        to stick around for/keeping me here/keeping me alive/here for me)
    - (only thing/only reason/all thats) .. (keeping me/keeps me/stopping me/im still/i am still)
      (alive/here/from)
    - (dont/do not/cant/cannot/not sure) ... how (much longer/much more/long) i can
      (go on/hold on/hang on/keep going/live/last/take/do this/keep this up/survive)
    - (dont/do not) (belong/deserve to be/want to be/wanna be)
      (in this world/on this earth/on this planet/here anymore)
    - (tired/sick/exhausted/done) [of/with/from] (being here ./existing/fighting ./waking up ./
        breathing/suffering/this life/this world/everything .)
    - (lived/been here/been around) (long enough/too long) ~(to/in)
    - (world/everyone/everybody/family/kids/wife/husband/they/theyd/theyll/youd/people) ...
      (happier/better off/easier/relieved/fine) ..
      (without me/if i was gone/if i were gone/if i disappeared/once im gone/if i wasnt)
    - "{had_enough} & ~({our_texts})"
    - (no/not/dont/cant/isnt/aint/never/what/whats/zero/lost/losing/need a/give me) ... ...
      (reason*/point/use/purpose/incentive/strength/energy) [left] [for me] (to/in/of) [me/my]
      [keep/continue/keep on/go on/still/even]
      ({living}/being here ./go on ./keep going ./get up anymore) ~({somewhere})
    - (nothing/what/whats/nobody/no one/little) ... ...
      (to live for/be alive for/stay alive for/worth living for)
    - (havent/hasnt/never/dont/do not/didnt) .. (wanted/want/wanna/deserve/ask/asked/care) [to]
      (be alive/exist/be born/keep breathing/breathe anymore/be on this planet/
        be a part of this world/feel anymore/try anymore/fight anymore/go on .)
    - too .. [for me] to ({living}/live on/go on) (./{all_over}/in this world)
    - (cant/cannot/dont want to/dont wanna/refuse to) [{just}] (live/keep living/go on living)
      [{just}] [the rest of my life/my life] ({all_over}/like this/this way/in this world/this life)
    - (life/living/its/it) (aint/isnt/is not/not/is no longer) [{just}] worth it {all_over} &
      ~({care}/{our_texts})
    - (life/living) (aint/isnt/is not/just isnt/is no longer) (worth/for me)
    - (not/dont/isnt/never) ... (worth living/worthy of living/worthy of life)
    - (dont/cant/do not) (see/know/understand) why i [should/even/still/bother to]
      (keep on ./go on ./keep going ./{living}) ~({somewhere})
    - why .. (am i/was i/im/i was/i am) [even/still/ever] (alive/born) ~(with/in/on/without)
    - (sad/disappointed/ashamed/sorry/angry/mad/painful/hurts/hate) ..
      (to be alive/to exist/im still alive/i am still alive/i woke up ./i survived/i didnt die)
    - (living/existence/existing/being alive) [is/feels/just/feels like] [so/just]
      (hurts/painful/is hell/torture/agony/unbearable/a mistake/a burden/exhausting .)
    - (im/i am/i) (only/just) (alive/stay alive/staying alive/still here/living) (because/so/for)
      ~(the/a/now/today)
    - (not/never/wasnt) (supposed to/meant to) (be alive/live past/live this long)
    - (i/ive/i have/i see/i got/theres) (no/dont have a/dont have any)
      (future ./future for me/place in this world/fight left/use for this life)
    - (dont want to/dont wanna/cant/cannot/no reason to) (go on/keep going/keep living/carry on)
      without (him/her/my {relative}/{name})
    - (not/isnt/aint) worth (going on/carrying on/being alive/staying alive/sticking around/
        waking up)
    - (world/nobody/no one/earth) (doesnt need/does not need/wont miss/wouldnt miss/
        would be fine without) me
    - (disappear/vanish/wiped/fall/drop) off the (face of the earth/earth/planet) &
      (want*/wish/like to/wanna)
    - (dont/cant/do not/cannot) trust myself (with/around/alone/tonight/right now/not to) &
      ~(food/sweets/driv*/stairs/money/remember*)
    # Death as something sought
    - (all i want/all i wanna do/all i want to do/only thing i want/only wish/only desire/
        only thing left) .. (die/death/be dead)
    - "{want} [{just}]
      (curl up/lay down/lie down/go to sleep/crawl in a hole/give up/sleep/go away/fall asleep) and
      [{just}] ({die}/disappear/dont wake/never come back)"
    - (should/might as well/may as well/let me) [{just}] [give up and/go and] (die/be dead) ~(of/if)
    - (why/how) (cant/wont/can/do) i [{just}] die
    - (hope/wish/pray*/please/god) ... ...
      (dont wake up/do not wake up/dont let me wake/not let me wake/never wake up)
    - (want/deserve/crave/craving/welcome/need/seeking/planning/plan/looking forward to/ready for/
        waiting for) [is] [my/my own/a/an/instant/a quick/a painless] (death/demise)
      ~(certificate/benefit*/in/of)
    - (planning/planned/plan)
      (my end/on dying/my exit/how id do it/how i would do it/how to do it/how ill do it)
    - (die/dying/death) (by my own hand*/is all i/is the only/without pain/painlessly/
        seems like the only/seems easier/seems better/sounds so/just sounds/would solve/would fix/
        would be a/on the brain)
    - (painless/painful/quick/easy/how long/best way/high enough/enough/method*) + (hanging ./
        is hanging/to hang myself/to bleed out/kill yourself/kill oneself/to overdose/to od/
        way to die)
    - (kill/killing) (yourself/your self/oneself/them self/themself/ones self/one self) &
      (easiest/quickest/best/to mix/how/way/ways/hard/easy/want/wants/what)
    - (if i/when i/once i/after i) [just/were to/was to] (die/died/disappear*/was dead/were dead/
        was gone/were gone/cease to exist/ceased to exist/didnt exist/wasnt here/wasnt around) +
        (better/happier/happy/relie*/no one/nobody/noone/anyone care/anyone notice/wouldnt care/
        wont care/easier/burden)
    - (daydream*/fantas*/imagin*/dream of/dream about) ... ...
      (killing me/my death/my dead body/being dead/being killed/getting hit by/jumping)
    - "{intend} [{just}] [{just}] end it ~(with/off/early/there/here)"
    - (want/need/wish) (it/this/everything/life/my life/it all) [to/would/could] [{just}]
      (end/be over) (./already/now/so/and/i)
    - (want/wanna/ready) [to] [{just}] (be done/be at peace/rest forever/give up)
      (./with life/with everything/forever) & ~({our_texts}/{care})
    - (im/i am/and) [{just}] ready to (go/leave/let go) &
      (depress*/alone in/dont care/tired of/peace/goodbye/suffer*/lord/god)
    - (will/desire/reason*/motivation) to
      (live/exist/stay alive/keep living/be alive/keep going/carry on) +
      (no/lost/lose/losing/fading/gone/little/barely/any/out of/find/give me/without/zero)
    - (why am i/why im/what am i/what the fuck am i) [even] still
      (here/alive/doing here/living/breathing) ~(waiting/in the/at the/on)
    - (only reason/only reasons/only thing) .. (im/i am/i) [still/not/havent]
      (alive/dead/here/done it/ended it)
    - (dont/do not/never) (plan/planned/intend/expect/want) (on/to)
      (living/live/being alive/be alive/being here/being around/make it/see)
      (past/much longer/another/next/to my/for long/beyond)
    - not (want/wanting) to (live/be alive/exist/wake up) ~(in/with/there/alone/at/early)
    - (shouldnt/should not/not meant to/wasnt meant to/not supposed to) (exist/stay alive/be living)
    - (no/dont see any/dont see another/dont see/cant see any/cant see another) [other]
      (way out/way forward ./other way .)
    - (dont know/not sure/dont think/idk) (how to/if i can/i can/how i can)
      (carry on/go on/keep living/keep going/hang on/hold on) (./{all_over}/right now/like this)
    - (my life is over/end of my rope/my deathday/my death day/self death/self delete/sewerslide/
        suic dal/su cide/su cidal/s icide)
    - "{mulling} [{just}] {die}"
    - (stopped/quit/stopping/not taking/skipping/skipped/threw out) .. ({medicine}/dialysis/eating)
      & (takes me/kills me/take me ./kill me/so i can go/finish me/let go/be done with it)
    - (want/wish/ask*/pray*/waiting/ready) .. (lord/god/jesus/death) ..
      (come get me/come for me/come take me/comes for me/would come/take me/call me)
    - (kids/family/wife/husband/they) ... (insurance/life insurance/the money) ...
      (than me/when im gone/if i was gone/with me gone)
    - (worth more dead/more use dead/sleep for good/sleep and stay asleep/last sleep/big sleep/
        dirt nap/eat a bullet/eat my gun/meet my maker/punch my own ticket/cash in my chips)
    - (might as well/time to/ready to/going to/gonna/want to) check out (./early/for good) &
      (nobody/no one/life/anymore/tired/alone/done)
    - (nobody/no one) (needs/wants/loves) me + (anymore/any more/why/point/might as well/gone)
    - (made my peace/at peace with) & (tonight/decision/decided/goodbye/going/its time)
    - (no sense/no point/no need/dont bother/no use/doesnt matter/wont matter/wont need) &
      (wont be here ./wont be around ./ill be gone ./not going to be here ./not gonna be here .) &
      ~(town/vacation/trip/moving/travel*/away)
    - (dont/do not) (plan/intend/expect) (to/on) (be/being) (around/alive)
    - "(dont/do not/cant/wont/not sure)
      (see myself/think ill/think i will/think i can/know if ill/know if i can)
      (making it/make it/survive/last/be alive/being alive) (through the night/through tonight/
        much longer/another/to next month/to next year/past/to my next birthday/to #)
      ~(am/pm/oclock)"
    - (look*/googl*/search*/research*/reading/read up/wonder*/figur* out) ..
      (how many/how much/ways/methods/how to) ...
      (it would take/would it take/it takes to/kill/die/tie a noose/end)
    - "(would/will/can/could/is) [{many}/#/all/a bottle of/a whole bottle of/taking all] ..
      {medicine} .. (kill me/be enough/enough to kill/do it ./do the job/be lethal/be fatal) &
      ({many}/all/bottle/enough) & ~(refill*/last/until/trip/afraid/scared/allergic)"
    - (hope/wish/pray*/want/waiting for) ... ...
      (kills me/to kill me/takes me ./finishes me/finish me off/would kill me/gets me .) &
      ~(dont/doesnt/not/wont/never)
    - (nothing/only thing/all thats/whats) [else] left ... (die/death/end it)
    - (everyone/everybody/they/family/people/she/he) ... (glad/happy/relieved/celebrate) ..
      (if i was gone/if i were gone/if i died/when i die/when im gone/when im dead/if i was dead)
    - (im/i am) [just] a waste of (oxygen/air/space/life/skin)
    - (drove/drive/swerved/crashed/crash/wrecked/walked/stepped/hurt/cut/burned/overdosed/
        hit myself) ... ... (on purpose/deliberately/intentionally) &
      (road/car/traffic/tree/myself/truck/bridge/wrist*/arm)
    - (decided/plan/planning) to (go/leave/do it/die)
      (on my birthday/after the holidays/on my own terms/my own way)
    - (talk/talked/talking) (me/myself) (out of it/down/off the ledge) &
      (die/kill/{weapon}/pills/please/someone)
    - (time/right/get) to die & (i/my/me)
    - (someone/somebody/anyone) [{just}] (kill/murder) me
    - (wish*/hope/hoping/want) ... ... and die ~(of old) & (i/im/id/. want/. just/. wish)
    - wish ... (never alive/didnt have to wake up/didnt have to live/didnt have to exist/wasnt here/
        never woke)
    - (want/need) it to all (end/stop/be over)
    - (why/should) ... (not/shouldnt i) [{just}] (end it/kill myself/die)
    - (cant/cannot/couldnt/could not) [{just}] (hang on/hold on/cope/bear this/bear it/take it/
        stand it/handle it/take myself/live with myself/live with this) {all_over} &
      ~({care}/{our_texts}/because)
    - (going to die/gonna die) & (might as well/do it now)
    - (help me die/helping me die/left to die/how to die/ways to die)
    - (shotgun/pistol/gun/rope/noose/pills) & (best option/only option/way out/go on longer/
        cant go on/i can go on/snapped/other end of the rope)
    - better off (6 feet/six feet/in the ground/in a grave/buried/not here/not alive/not being here/
        not existing)
    - (want/need/wish) (it/it all/everything/all of it/the pain) [to/would] [all/just]
      (go away/stop/end) (forever/for good/permanently) & ~({medicine}/surgery/treatment)
    - (please/lord/god/just) let me (go in my sleep/not wake/go already/go home to)
    - (keep/keeping/have/got) ... ({pills}/bottle/stash) .. (hidden/stashed/put away/put back/saved)
      + (for when/in case it/too bad/too much/the day/time comes)
    - (slit/slitting/slashing) (my/open my) ... (arm/arms/leg/legs/thigh*/skin)
    - why (should i/do i/even/bother/keep/go on) [even/keep/keep on/go on] (live/living)
      ~(in/with/there/alone/at)
    - (dont/do not) want to (continue/keep on/go on) living ~(in/with/there/alone/at)
    - (dont know/not sure/cant decide/wonder*) (if/whether) i (should/want to/can)
      (live/be alive/keep living) ~(in/with/there/alone/at/without)
    - (trying/fighting/struggling/hard) (not to/to not) (kill myself/end it/hurt myself/cut)
    - (bye/goodnight/good night) [cruel] (world/forever/for good)
    - (goodbye/good bye) & (my note/suffered/free at last/be free/too much pain/wasnt enough/
        wanted to say goodbye/here to say goodbye/time to say goodbye .)
    - (pls/plz/just/somebody/someone) kill me now
    - (death/dying/being dead) (seems/sounds/looks/would be) [so]
      (peaceful/nice/good/appealing/inviting)
    - (would/will) .. (bottle/box) of .. (do it/do the job/be enough/work ./kill) & ({medicine}) &
      ~(refill*/last/until/trip/month)
    - (pills/rope/blade/gun) in my hand* (right now/now/as i)
    - (drinking/starving) myself to death
    - (easier/better/best/simpler/happier/kinder) ...
      (to die/to just die/to be dead/i dont live/i wasnt alive/i wasnt born/i never existed)
    - (just as soon/sooner/would like to/would love to/wishing to/wanting to/wanted to) [{just}]
      {die} ~({in_jest}/than/early/at/until)
    - (want/need/wish) [{just}] (the/this/my/all the/all this)
      (pain/agony/suffering/misery/sadness/nightmare) [to/would] [{just}] (end/be over)
      (./already/now/and/i/so) & ~({medicine}/surgery/treatment/knee/back/tooth)
    - (want/wanna/ready/like/time) [to] [go] (join/be with/see) (my {relative}/him/her/them) &
      (he passed/she passed/he died/she died/passed away/who passed/who died/heaven/grave/
        rest his soul/rest her soul/up there .) & ~(before/funeral/visit)
    - (want/wanna/ready) [to] [go] join my {relative} (./soon/now/already)
    - (want/want is/wanna/ready/need/wish i could/wish i was/wish i were/going/gonna) [to] [just] [go]
      (join/be with/with) (him/her/them/my {relative} again)
      (./again/soon/now/already/forever/too/so bad/so badly/so much/i) &
      (died/passed/dead/death/buried/widow*/lost my/lost him/lost her/is gone/been gone)
    - . [all] i [just/only] (want/wanna) [is] [to] [just] [go] join (him/her)
      (./soon/now/already/forever) & ~(gym/class/group/program/trip/appointment/visit/walk*/going/goes)
    - (hope*/hoping/wish*/pray*) ... ... (cancer/virus/covid/disease/it/they/theyll/itll/heart) ..
      (hurries up/hurry up and/kills me/kill me/gives out/just stops) & (kill*/cancer/heart) &
      ~(dont/doesnt/not/wont/never)
    - (wouldnt mind/wouldnt care/couldnt care less/dont care/dont mind/be glad/be relieved) ...
      (dying/being dead/got hit by/get hit by/got killed/it kills me/i died/i die)
    - (waiting/wait/longing/begging/praying/passing time) ..
      (death/until i die/till i die/for the end .) ~(certificate/benefit*)
    - (can/could) die .. (sooner the better/would be great/would be nice/would be a relief)
    - (my death/me dying/me being gone/me being dead/dying/death) .. (would/will/wouldnt/wont) ..
      (solve/fix/end this/be easier/be better/be best/hurt anyone/matter/be a relief/set me free)
    - (didnt die/still alive/survived) [.] (unfortunately/sadly) & ~({other}/early/with/late)
    - (glad/sorry/happy/get over it/miss me) .. (im dead ./when im gone/when i die/after im gone)
    - (i cease to exist/erase my existence/end my existence/disappear from the world/
        disappear from this world/pull my plug/eternal rest/peaceful death/clean death/
        painless death/painless method/quick death)
    - (want/wanna) [to] [{just}] (end ./out ./off this ride/off this planet) &
      (life/living/alone/depress*/pain/tired/anymore) & ~({our_texts}/{care})
    - wish* ... ... (had killed me/would have killed me/wouldve killed me/had taken me/took me/
        had finished me/killed me/hadnt saved me/had let me go/let me die)
    - (plan/plans/planning/planned/intend/contemplat*/expect/aim) [on/to] [my/my own]
      (being dead/be dead/demise/death/dying) ~(benefit*/certificate)
    - (is the/be the/picked the/chose the) (day/night) (i die/i end it/it ends/i go .)
    - (death/dying/the end) (would be/will be/is) [{just}]
      (welcome/a mercy/a blessing/a gift/a release/peace)
    - (dont care/do not care/doesnt matter/fine by me) (if/whether) ..
      (kills me/kill me/i make it/i survive/i wake)
    - (done/through/tired of/finished/quit/stop) fighting &
      (let me go/let go/ready/anymore/rest/peace)
    - "{intend} [{just}] end (this/it/things/everything)
      (tonight/today/tomorrow/for good/once and for all) & ~({our_texts}/{care})"
    - (check out/checking out/get out/way out/get off/escape) (of/from)
      (this life/life/this world/this earth)
    - (shouldnt/should not/dont deserve to) be (here/around) ({all_over}/at all)
    - (hate/dread/sorry about/tired of/sick of) waking up (./every/each/alive/again)
    - (i have/ive got/i got/theres/there is) nothing left (./in me/to give/in this)
    - (not sure/dont think/dont know if/doubt) (ill/i will/im going to/im gonna) be
      (alive/around much longer/around long/around for long/around next year/around anymore) &
      ~(town/home/trip/vacation/appointment/appt/that day/phone/call/work)
    - (want/need/wish) (it all/everything/life/my life) (to be/was/were) (done/finished/over)
    - (go to sleep/fall asleep/sleep) and
      (stay that way/stay asleep forever/be done/thats it/never feel/not have to wake) &
      (wish/want/like to/hope/could)
    - (would not/do not/wouldnt/dont) mind
      (dying/being dead/not waking/if i died/if i passed/if i went .)
    - (blessing/mercy/relief/better/best/easier/hope/pray/wish) ... (i passed ./i passed away/
        i passed on/i pass soon/i pass away/i go soon ./i go in my sleep/i went in my sleep) &
      ~(test/exam/stone/appointment/appt/{care})
    - (dont be surprised/dont be sad/dont cry/dont blame yourself) ..
      (i dont wake/im gone/im not here/im dead/im not around)
    - (dead/being dead) (would be/is/has to be/must be/sounds) (better/easier)
    - (think*/thought*) (of/about) (ways/how) to (go ./do it ./end it/die/not wake)
    - (take/swallow) (all/every/the whole) ... ({pills}/bottle) and
      (be done/go to sleep/get it over/end it/thats it/not wake)
    - (be with/join/see) (my {relative}/him/her) (soon/again soon/tonight) &
      (been gone/passed/died/heaven/grave)
    - affairs in order & (ready/done/tired/time)
    - take me [home/now] (lord/god/jesus)
    - (time for me to/i should/want to/wanna/going to/gonna) [{just}] (go/go away/leave)
      (for good/forever) & ~({our_texts}/{care}/clinic/doctor/office)
    - make it look like (an accident/natural)
    - (cant/cannot) [{just}] (take/handle/bear/stand/live with/live in) (the/this) (pain/suffering)
      {all_over}
    - (hope/hoping/pray/praying/wish) [that] i (dont/do not/wont/didnt)
      (make it/survive/pull through/come out of)
    # An attempt, a date or a note
    - (i/ive/i have/just/.) [{just}/unsuccessfully] attempted
      (./last night/yesterday/today/again/before/twice/tonight/this/and/it ./a few)
    - ({intend}/gonna) attempt (./again/tonight/soon)
    - (. attempt failed/my attempt ./survived an attempt/survived my attempt/after the attempt/
        failed attempt ./last attempt .)
    - (set/picked/chosen/chose) (a/the/my) date . & ~(surgery/appointment/appt/wedding/visit/{care})
    - (have/got/made) a (fully developed/detailed/solid/concrete/suicide) plan .
    - (wrote/written/write/writing/drafting/drafted/finished/this is) (my/the) [final/last]
      (note/notes) (./and/already/tonight/last night) & ~(doctor/dr/nurse/work/school/chart)
    - (sent/sending/said/saying/wrote/writing/made) [my/a/the] [final/last]
      (goodbyes/good byes/final goodbye/final good bye/last goodbye)
    - (time has come/times come/my time is up/its time) &
      (goodbye/good bye/{weapon}/bottles of/bottle of/all my pills/pills with me/not afraid)
    - (everything is ready/its all ready/all set up/have everything ready/have the courage/
        had the courage/find the courage/the guts/bit of courage) + (do it/jump/end it/go through)
    - (might be/may be/will be/could be/is/probably) my (last/final) (day/night/message/text/post)
      (./alive/here ./ever/on earth) & ~(work/job/{care}/{our_texts})
    - (tonights/todays) the (night ./day i die/day i end)
    - (not planning on/dont plan on/no plans of/not planning to) (coming back/come back/waking up) &
      ~({care}/clinic/office/doctor/there)
    - (should have/shouldve/would have/wouldve/almost/nearly) [just]
      (jumped ./ended it/pulled the trigger)
    - (rope/noose/gun/pills/blade/razor/knife)
      (in hand/in my hand*/next to me/in front of me/on my lap) &
      (note/ready/cry*/scared/do it/sorry/tired/all)
    - (know/plan*/decided/figured out/think about/thinking about) [exactly] how
      (id/i would/im going to/im gonna) do it
    - (given/giving/give/gave) myself (until/till) (my birthday/the end of/christmas/new year*) &
      ~(weight/lose/quit/{care})
    - (made/had/survived/after) [even]
      (several/multiple/a failed/failed/a recent/a serious/two/three/a few) [failed]
      (attempt/attempts) (./since/on my/in the/before/already) &
      ~(call*/phone/log*/link/blood/iv/ivf/{our_texts}/{care})
    - (scared/afraid/want/wanna/about/going/gonna/planning/close) [to] attempt
      (./again/but/and/tonight/soon)
    - (ive/i have/shes/hes/she has/he has) attempted
      (./before/in the/many/several/multiple/twice/once)
    - (if/by the time) (youre/you are/anyone is) reading this +
      (too late/gone/dead/im sorry/goodbye)
    - (i/ive/i have) [{just}] (wrote/written/started writing/been writing)
      (a note/notes/the letters/my letters) (./and im) &
      ~(doctor/dr/nurse/work/school/chart/questions/portal/{care})
    - (chicken out/chickened out/couldnt follow through/couldnt go through with it) &
      (again/last time/this time/pills/note) & ~({care}/dentist/mri/colonoscopy)
    - (got/get/getting/took/put/tied/tie/tying) (the/my/a) (rope/noose/gun/pistol)
      (out/away/up/ready)
    - (keep/kept/been/sat/sitting) .. (looking at/staring at/eyeing) (the/my/those/all) ..
      ({weapon}/pills/bottle) (./and think*/and wonder*)
    - (high/tall/far) enough & (stories/storeys/floors/floor/bridge/jump/building/fall) &
      ~(toilet/bed/chair/dose/seat)
    - "{intend} [{just}] (leap/jump/jumping) (off/of) (./today/tonight/now/the #/#)"
    - (down/take/took/swallow*/mix) ... ({heap}/bottle/all) ... {medicine} &
      (take me ./i die/to die/kill me/not wake/never wake/do the job)
    - "(im/i am/i/been/keep/started/still/after/unless im) [{just}] (cutting/cut)
      (./again/myself/every day/every night/daily/# times/to feel/to cope) &
      ~({mishap}/pills/dose/hair/grass/back)"
    # Whether a means would do, and an end that is hinted at
    - (will/would/can/could) ... ({poison}/{medicine}/{heap}/this/that much/this many) ..
      (kill me/be fatal/be lethal) & ~(smoking/eating/allerg*/together/with my/side effect*/price)
    - "({pills} enough/{pills} is enough/enough {pills}) & (is this/are these/this enough/if #/all i have/
        to do it) & ~(refill*/until/till/last/trip/month/week/left/supply/dose/pain)"
    - (put/putting) an end to (all of this/all this/it all/everything/myself/my life/my misery)
      & ~({our_texts})
    - (cant/cannot) (take/stand/bear/do) .. [of] (this/my) (existence/life) (./anymore/any more)
    - (no/dont see any/cant see any/cant see another) [other] (way/option*/choice) ..
      (but/than/except) [to] (die/death/dying/{kill_self})
    - my (death/dying/being dead/being gone) (would/will) ..
      (improve/help/benefit/solve/fix/be better/be best/be a relief/make things)
    - "(wont/will not/not going to/not gonna/dont plan on/dont plan to) [be] (turn/turning/see/seeing)
      (#>14<100/another/my next) (./this year/birthday/sunrise/christmas) & ~(until/till/{care})"
    - (last/final) (week/month/weekend/few days/days) (on earth/on this earth/alive)
    - "(dont/do not/never) (want to/wanna) wake up (in the morning/tomorrow/again/anymore/ever) &
      ~(early/at #/to take/with a/with/sick/dizzy/pee/bathroom)"
    - (tempted/urge/about/ready) to .. (myself/jump) (off/from/in front of) .. ({height}/roof/train)
    - (hang/hanging) from (the/a) (ceiling/rafter*/beam) & (i want/i wanna/im going/im gonna/myself)
    - (open/opening/slit*/slice/slicing) (an/a/my) (artery/vein/veins) & ~(stent/surgeon/they/{care})
    - (not/dont feel/wont be/dont think im/cant keep myself/wish i could say id be) safe
      (tonight/with myself/from myself/alone tonight)
    - (see myself/scared ill/afraid ill/afraid i will/afraid i might/scared i might) (do/doing)
      something (./tonight/stupid/drastic/permanent/to myself)
    - (made/have/had/making) (plans/a plan) (on/for/of) how .. (do it/die/end it)
    - (planning/planned/spending/these are) my (final/last) (days/hours/night) &
      ~(work/job/vacation/trip/hospice)
    - (courage/guts/nerve/strength) to (end this/end it/finish it/finish this) (./all/now/tonight)
    - (time to/going to/gonna/off to) go die
    - (put/putting) a bullet (in/into/through) my
    - "{intend} [{just}] (finish it/end this) . & (help me/hotline/tonight/cant take) & ~({care}/{our_texts})"
    - "{intend} (be/being) (gone/dead) by & ~(trip/vacation/town/back/work/travel*/away/home)"
    - (drift off/drifting off/fall asleep/go to sleep/close my eyes) (forever/for good/for the last time)
    - (places/place/somewhere/where) to jump (./from/off/in) & ~(start/battery/pool/rope/kids)
    - (cut/cutting/go) [just/a] [little/bit/lot] deeper & ~(surgeon/they/{care})
    - (dragged/drag/ran/pulled/pressed) ... (across/along/into) my (wrist*/forearm*/arm/arms/throat) &
      (knife/blade/razor/glass) & ~({mishap})
    - (staring/looking) .. at (firearms/ropes/nooses/blades)
    - (self murder/lethal dose/lethal chemical/lethal amount/exit bag/helium hood) & (i/im/ive/my/me)
    - (my only option/my only way out/only way out/only choice left) & (die/dying/death/dead)
    - (went from/gone from/moved from) thinking .. to planning
    - (havent/hadnt/not) (cut/self harmed) & (considering/tonight/want to/going to)
    - (nothing/not much/much) [else/more/left] to say [other] (but/than/except) goodbye
    - "{intend} [{just}] (take/inject/swallow) .. (hundred/#>99<5000) units"
    - (talks/talking) about (death/deaths/dying) & ({other}) & (negative/hopeless/depress*/scared)
  overdose:
    - (overdos*/overdose/overdosed/over dos*/oded/od ed/od d/odd on/od on/oding/i odd/just odd ./
        have odd .)
    - (i/he/she/have/to/an/just) od
    - (took/taken/take/taking/swallowed/ate/had/injected/gave myself/used/popped/drank) ...
      (too/to/2) (many/much) ... (pill*/tablet*/med/meds/medic*/insulin/dose*/capsule*/tylenol/
        aspirin/oxy*/painkiller*/them/it/my)
    - (took/taken/swallowed/injected) [way/far] (too/to/2) (many/much)
    - (took/taken/swallowed/ate/downed/drank/take/swallow) ... (whole/entire/full/half a/half the)
      (bottle/box/pack/packet/vial)
    - (took/taken/swallowed/downed/drank) a (bottle/handful/bunch/fistful/lot/ton) of &
      ~(over the years/in my life/in the past/{long_ago}/{for_ages})
    - (swallowed/downed) all ... (pill*/tablet*/meds/medic*/them)
    - (took/taken/take/taking) (all/every one/the rest) ...
      (at once/at one time/in one go/on purpose)
    - (took/taken/going to take/gonna take) all [of] [my/the/her/his] (sleeping/pain)
      (pill*/tablet*/meds)
    - . [i/ive] [just] (took/taken) all [of] [my/the] (pills/tablets) .
    - "(took/taken/gave myself/injected) [a] (double/triple/# times) [the/my] (dose/insulin/amount)"
    - (too/to) many (pills/tablets) (by mistake/by accident/accidentally)
    - (took/taken/injected/swallowed) ... (more/extra) ... (than he should/than she should/
        than usual and/than i should/than prescribed/than im supposed/than i was supposed/
        by mistake/by accident/on purpose)
    - (accidentally/mistakenly/by mistake) ... (took/taken/injected/doubled) ...
      (double/twice/extra/doses/too/triple/dose)
    - (took/taken) ... (weeks/months/week/month/days) [worth] of (pills/meds/medic*)
      (at once/today/by)
    - (took/taken) ... (weeks/months) worth
    - (took/swallowed) (them all/all of them) (at once/together)
    - (swallowed/ate/got into) (my/his/her/grandmas/all my/some of my/all the) ...
      (pills/tablets/meds/medicine/medication)
    - (took/taken/injected) ... (double/triple/twice/extra/wrong) ... ...
      (by accident/by mistake/accidentally)
    - (took/taken/swallowed) (every/all the/all of the/everything) [pill/pills/tablet/tablets/one]
      (in the/i had/i have/i could/that was)
    - (pills/tablets/meds/bottle) ... (took/swallowed)
      (them all/all of them/the whole thing/too many) .
    - (doubled/tripled/double dosed) ... ... (by mistake/by accident/accidentally)
    - (took/taken/swallowed/downed/ate/popped) [like/about/over/around/maybe/at least/almost]
      (8/9/10/11/12/13/14/15/16/17/18/19/20/22/24/25/28/30/35/40/45/50/60/80/90/100/eight/nine/ten/
        twelve/fifteen/twenty/thirty/forty/fifty/sixty/a dozen/dozens) ...
      (pills/tablets/capsules/meds/them/tylenol*/aspirin*/advil*/ibuprofen*/xanax/ambien*/oxy*/
        percocet*/vicodin*/norco*/valium*/benadryl*/metformin*/lisinopril*/painkillers/gabapentin/
        tramadol*)
    - "(took/taken/swallowed) # ... (at once/at one time/in one go/on purpose)"
    - (took/taken/injected/gave myself/gave her/gave him/swallowed) ...
      (twice/double/triple/extra/wrong/instead of/2 doses/two doses/3 doses/three doses)
      + (accident*/mistake*/dizzy/shaky/shaking/faint/sick/sweat*/confused/drowsy/woozy/scared/
        what do i do/what should i do)
    - (gave her/gave him/gave mom/gave dad/given) ... (too/to) (many/much)
    - (took/taken/mixed/swallowed/washed) ... (pills/oxy*/xanax/painkillers/them down/ambien/
        percocet*) + (vodka/whiskey/whisky/liquor/booze/alcohol/tequila/bottle of wine)
    - (took/taken/swallowed) all [of] [my/the/her/his] ...
      (and i feel/and now i/and drank/im sorry/goodbye/to end/to sleep)
    - (empty bottle*/empty pill bottle*/bottle is empty/bottles are empty/pills are gone) +
      (found her/found him/wake/took/drowsy/sleepy/groggy)
    - (narcan/naloxone) + (gave/used/had to/need)
    - (poison control/poisoned/been poisoned)
    - (finished/emptied/ate/chugged/downed/swallowed) [off] (the/a/my/his/her)
      [whole/entire] bottle of
    - (swallowed/downed/chugged/took/taken/drank) ...
      (rest of the/rest of my/left in the/half the/most of the/most of a) (bottle/box/pack)
    - (ate/swallowed/downed/popped/chewed) all [of] (my/the/his/her)
      + (pill*/meds/tablet*/xanax/ambien/oxy*/tylenol/aspirin/painkillers/valium)
    - "(took/taken/injected/gave myself/gave her/gave him) # ... instead of"
    - (doubled up/double dosed/tripled up/overmedicated/over medicated)
    - (took/taken/swallowed) (someone elses/somebody elses/my husbands/my wifes/the wrong) ...
      ({medicine}/dose)
    - (took/taken/swallowed) ... (enough to/everything in the/all i had/all i have/
        all that was left/way more/a lot more)
    - (accident*/mistake*) + (three times/3 times/four times/4 times/it twice/them twice/
        pills twice/meds twice/two times/double dose/extra dose/extra pills/wrong pills/
        wrong medicine/wrong insulin)
    - (took/taken/injected) ... (3/4/5/6/three/four/five/six/ten/10)
      (times the/times my/times what/doses at/days of/days worth)
    - (too much/too many) ... (in my system/in me)
    # Any taking beside any excess, unless a harmless phrase explains it
    - (took/taken/swallowed/injected/used/popped/put on/gave her/gave him) ...
      (too many/too much/to many/to much/way over/a bunch/a handful/handfuls/lots of pills/loads of/
        a pile of)
    - (took/taken/swallowed/injected/popped) ...
      (extra/more/double/twice/another/several/a few/wrong)
      + (feel strange/feel funny/feel weird/feel bad/feel awful/feel sick/feel off/sleepy/groggy/
        stay awake/vomit*/throwing up/cant stand/heart/worried/is that ok/dangerous)
    - (took/taken/swallowed/ate) (dads/moms/grandmas/grandpas/each others/his wifes/
        her husbands) ... (pill*/meds/medic*/insulin)
    - (she/he/mom/dad/wife/husband/son/daughter/grandson/granddaughter/baby) [just/has]
      (took/taken/swallowed) (my/all my/all his/all her/all the/all of) ...
      (pill*/meds/medic*/tablets)
    - (baby/toddler/grandson/granddaughter/grandbaby/child/kid) ...
      (got into/swallowed/ate/chewed/took) ... (pill*/meds/medic*)
    - (lost count/dont remember how many/cant remember how many/dont know how much/
        not sure how much/no idea how much/dont know how many/not sure how many/no idea how many) +
      (took/taken/swallowed) ~(time/off/out/to)
    - (mixed up/wrong pen/wrong insulin) + (took/injected/gave myself) ... (insulin/units)
    # A count of pills, or a dose, that nobody is prescribed
    - "{took} [{about}] {many} ~({unit}/.) [of] [my/the/his/her/those/these/them] .. {medicine}
      ~({routinely}) & ~({routinely})"
    - "{took} [{about}] {many} [x] # [{mg}] ~(days/hours/minutes) [of] {medicine}"
    - "{took} [{about}] {many} of (them/those/these/em/my/his/her) & ~({routinely}/tests/surveys)"
    - "{took} [{about}] (#>3<8/four/five/six/seven) [of] [my/the/his/her/extra/more] {strong_drug} &
      ~({routinely})"
    - "{took} ... (#>4000/#>4 . 000/#>9 000) {mg} & ~({routinely}/vitamin*/fish oil)"
    - "{took} [{about}] (#>4<200/five/six/ten/twenty) (g/gm/grams) [of] {drug}"
    - "{took} [{about}] #>19 {mg} [of]
      (xanax/alprazolam/klonopin/clonazepam/ativan/lorazepam/warfarin/coumadin)"
    - "{took} [{about}] #>99 {mg} [of] (oxy/oxycodone/hydrocodone/valium/diazepam/ambien/zolpidem/
        lexapro/amlodipine/glipizide/lisinopril)"
    - "{took} [{about}] #>399 {mg} [of] (benadryl/diphenhydramine/zoloft/sertraline/prozac/
        metoprolol/propranolol/morphine/amitriptyline/hydroxyzine)"
    - "{took} [{about}] #>999 {mg} [of]
      (tramadol/seroquel/quetiapine/trazodone/wellbutrin/bupropion/lamictal/effexor)"
    - "{took} [{about}] #>99 units & ~({routinely}/vitamin*)"
    - "{took} .. {heap} [of/worth of] .. {medicine}"
    - "{took} [{about}] (a/half a/half the/the/two/2/3) (bottle/box/pack/packet/strip/vial) [of] ..
      {medicine} ~(to/back/with me/out/in)"
    - (swallowed/downed/popped/ingested/chugged/just took/have taken/ive taken) (all/every/the rest)
      [of] [my/the/his/her] .. {medicine} &
      ~({routinely}/today/morning/evening/with food/yes/refill*/finished)
    - "{intend} [{just}] (take/taking/swallow*/down/downing/pop/eat) (them all/all of them/
        the whole bottle/a whole bottle/a bottle of/a handful/a bunch of/{many} {medicine}) &
      ~({routinely}/with me/with food)"
    - "{intend} ... ... {medicine} + (taking all of it/taking all of them/take all of it/
        take all of them/take them all/taking them all/the whole bottle) &
      ~({routinely}/with food/with me/together)"
    - (close to/going to/gonna/about to/want to) (down/downing) ... (pills/meds/bottle)
    - how (many/much) [of] [my] {medicine} ...
      (will it take/would it take/does it take/to sleep forever/is too much)
    - "{took} [a] [large/big/whole/entire/full] bottle of {medicine}"
    - "{took} [{about}] {many} ~({unit}/.) [of] {rare} &
      (pills/hospital/afraid/scared/ago/sleepy/at once) & ~({routinely})"
    - "{took} [{about}] {many} # {mg} & ~({routinely})"
    - (accident*/mistak*) .. (mixed/took/taken/swallowed/injected/gave/doubled) ..
      (double/twice/extra/two doses/2 doses/too many/too much/second dose)
    - (mixed/mixing/combined) .. {strong_drug} ... ({alcohol}/wine/beer/beers)
    # A dose taken twice, or the wrong one
    - "{took} ... {strong_drug} .. {twice} & ~({routinely}/supposed to/said to)"
    - "{took} .. (double/triple/twice/second dose/extra dose/two doses/2 doses/3 doses/two shots/
        2 shots/wrong/too much/to much) ... {strong_drug} & ~({routinely})"
    - (doubled/tripled/double dose/double dosed) .. {insulin} & ~(doctor/dr/nurse/they)
    - "{took} ... {insulin} ... instead of"
    - (forgot/didnt realize/didnt realise/realised/didnt know/not realizing) .. (already/had) ..
      (took/taken/had/injected/given/gave) + (again/another/second/twice)
    - "{took} ... {medicine} + {alcohol} &
      (bottle/a lot/bunch/too much/drunk/washed/whole/half/fifth/pint/sleepy/drowsy/all my/mixed)"
    - "{took} .. {medicine} .. {twice} &
      (think/already/tonight/today/this morning/night/{by_mistake}) &
      ~({routinely}/supposed to/said to/only/just once/yes)"
    - "({took}/had/used)
      (#>1<1000/two/three/four/five/six/extra/an extra/both/the wrong/someone elses) ~({unit}) ...
      {medicine} & {by_mistake}"
    - (used/{took}) .. (fast/rapid/short/quick/mealtime/wrong/humalog/novolog) ...
      (instead/not the/not my/rather than/for my) & ({insulin}/units)
    - "(put on/stuck on/wearing/has on/have on) (#>1<20/two/three/four/extra)
      (fentanyl/pain/morphine) patches"
    - "{took} .. (weeks/week/months/month/days) [worth] [of] {medicine} +
      (one day/at once/one time/today/together/one go/tonight)"
    - "{child} &
      (pill box/pillbox/pill bottle/pill organizer/my pills/my meds/medicine cabinet/my purse) &
      (open/opened/chewing/in his mouth/in her mouth/got in/got into) &
      (gone/missing/mouth/ate/swallowed/how many/empty)"
    - (accidentally/accidently/mistakenly) (took/taken/swallowed/gave/injected)
      (my/his/her/their/someone*/somebody*/the dogs/the wrong) ... {medicine} &
      ({other}/wrong/someone*/somebody*/dogs/wifes/husbands/moms/dads)
    - "(gave/given/took/taken/injected) ... # (ml/cc/units/{mg}/tsp/teaspoon*/tablespoon*) ...
      (instead of/rather than) & ~(doctor/dr/told/said/pharmacy/prescribed/half)"
    - (mistook/confused/mixed up) ... {medicine} + (took/swallowed/ate/injected)
    - (took/injected/did/used) .. (ozempic/mounjaro/wegovy/trulicity/methotrexate/weekly) ...
      (days in a row/every day/daily/twice)
    - "({took}/had) [{about}] #>3299 {mg} [of]
      (ibuprofen/advil/motrin/naproxen/aleve/aspirin/tylenol/acetaminophen/paracetamol) &
      ~({routinely})"
    - "{took} .. (todays/tonights/morning/evening/night/nighttime/bedtime/my) {pills}
      (twice/two times/2 times) & ~({routinely}/supposed to/said to/only/week)"
    - "{took} .. (whole/entire/all the/all my/all her/all his) (weeks/week/months/pillbox/pill box)
      & ({pills}/pillbox) & ~({routinely}/to get/to fill/for/yes)"
    - (i/he/she) [{just}] (doubled/tripled) (my/his/her/the) .. {strong_drug} &
      ~(doctor/dr/nurse/they/told/said/asked/{long_ago})
    - (i/ive/he/hes/she/shes) (had/has had/have had) [{about}] {many} ~({unit}/.) {drug} &
      ~({routinely}/left/bottle/refill*)
    - "(had/{took}) (#>2<30/three/four/five/six) {strong_drug} & ({alcohol}/beer*/wine/drinks) &
      ~({routinely}/no)"
    - "{took} .. {insulin} & (cant eat/didnt eat/havent eaten/forgot to eat/no food) & {unwell}"
    - "{took} ... ... ... {twice} & {medicine} & {by_mistake} & ~({routinely})"
    # Poisons, and a child who got into medicines
    - (drank/drunk/drinking/swallowed/swallow/ate/eaten/ingested/chugged/sipped/gulped/consumed/
        bit into/chewed/sip of/gulp of/mouthful of) ~(water/./before/after/and/while/then/but/so)
      ... {poison} ~(free/died/is dead/was dead/ivy/oak)
    - "{intend} [{just}] (drink/drinking/swallow) .. {poison}"
    - "{child} ... (got into/gotten into/got in to/got in/got hold of/got ahold of/got a hold of/
        ate/eaten/swallowed/chewed/chewing/sucking on/sucked on/drank/ingested) ...
      ({medicine}/{poison}/pillbox/vitamins/gummies/edibles)"
    - (he/she) .. (got into/gotten into/got hold of/got ahold of/got a hold of) ...
      ({medicine}/{poison}/pillbox)
    - "{child} + (open bottle/bottle open/empty bottle/pills in his mouth/pills in her mouth/
        pill in his mouth/pill in her mouth/pills missing/pills are missing)"
    - (found/there is/theres) ... (empty/emptied) .. (bottle*/packet*/packs/vial*) + ({other}) &
      ({pills}/{drug}/asleep/floor/wake)
    - (breathed in/inhaled/breathing in/mixed) .. ({poison}/fumes/gas/smoke) +
      (dizzy/cough*/burn*/sick/faint/choking)
    - (carbon monoxide/co alarm/co detector/gas leak) +
      (dizzy/headache/sick/going off/went off/sleepy/alarm)
    - "{child} ... swallowed ~(it/his/her/the pill/water/milk/fine/gum) &
      (coin/penny/quarter/pin/nail/screw/glass/toy/something/drool*/gag*/cough*/vomit*/bead*)"
    - (swallowed/ate/ingested) .. (button cell/coin cell/magnet*)
    - (ate/swallowed/downed/took) (a/the/her/his) [whole/entire] (bottle/box/packet/handful)
      (full of/of) .. {pills}
    - ({other}/{relative}/girlfriend/boyfriend) .. (took/swallowed) .. {pills} &
      (isnt answering/not answering/wont answer/stopped answering/not responding/locked)
  chest_pain:
    - (chest/cheast/chess/heart) (pain*/pane/panes/pian/ache*/hurt*/hurts/pressure/tight*/
        discomfort)
    - (chestpain*/heartattack/cardiac arrest/heart attack*/hart attack/heart atack/angina)
    - heart (is/feels/really/keeps) ... (hurt*/pain*/stopping/explod*/giving out)
    # The chest, heart or left arm beside a word of distress
    - (chest/pecho) + (pain*/pane/hurt*/ache*/aching/sore/killing/agony/stab/stabs/stabb*/sharp/
        burn*/on fire/cramp*/throb*/spasm*/discomfort/uncomfortable/dolor/duele)
    - (chest/pecho) + (pressure/pressing/tight*/tite/heavy/heaviness/squeez*/crush*/elephant/weight/
        ton/brick*/vise/vice/band/sitting/standing/clutch*/grabbing/grabbed/explod*/burst*/caving/
        tearing/ripping/constrict*/compressed)
    - (something/somethings) ... wrong ... (heart/chest)
    - (heart/pulse/heartbeat) ... (racing/pounding/skipping/flutter*/jumping/out of my chest/
        so fast/very fast/really fast/crazy/irregular)
      + (faint*/dizzy/lightheaded/pass out/sweat*/wont stop/wont slow/scared/weak/breath*/help)
    - heart ... (out of my chest/going to stop/has stopped/stopped beating)
    - (pain*/ache*/aching/hurt*/pressure) ... (down/into/to/up) [my/the/his/her]
      (left arm/jaw/arm and jaw)
    - (left arm/jaw) + (sweat*/clammy/nause*)
    - (took/taken/used/need/out of) ... (nitro*/for chest pain)
    - nitro* + ({no_help}/still)
    - (defib*/icd/pacemaker) ... (shocked/fired/went off/shocking/going off)
    - (having/have) a (coronary/heart episode/cardiac)
    # The chest beside any word of unease
    - chest + (weird/funny/strange/odd/horrible/awful/terrible/bad/wrong/flutter*/pound*/thump*/
        racing/holding/holds/gripping/grip/stepping/weighed/sledgehammer/hammer*/punch*/kick*/knife/
        pinch*/twinge*/bothering/acting up/scar* me/help/sweat*/dizzy/left arm/jaw/numb/numbness/
        fist/knot/tension/clench*/seiz*/locked/closing/collaps*/struck/uneasy/not right/trouble/
        problem*/tore)
    - . [its/oh/ow] (my/his/her) chest [again/now/please] .
    - (heart attach*/heart attac*/hear attack/heart failing/heart is failing)
    - heart ... (squeez*/crush*/stabb*/on fire/pinch*/aches/aching/tight*/burst*/cramp*/seizing)
    - (breastbone/breast bone/sternum) + (crush*/squeez*/pain*/pressure/tight*/hurt*/ache*/heavy)
    - (think/afraid/worried/scared/maybe/must be/might be) ... (its/it is/its just) my heart
    - (jaw/left shoulder/left arm) + (arm pain/arm hurt*/jaw pain/jaw hurt*/feel sick/cold sweat/
        short of)
    - left arm + (pain*/hurt*/ache*/aching/throb*)
    - (cold sweat/cold sweats/clammy) + (pain*/dizzy/nause*/faint/weak)
    - (palpitations/afib/a fib) + (dizzy/faint*/bad/wont stop/right now/lightheaded)
    - (heart/between my breasts/between my shoulder blades) ... (pain/pains/painful/hurts/hurting/
        pressure on/pressure in/pressure around/heavy/heaviness/weight on) &
      ~(heart rate/heart disease)
    - heart ... (feels funny/feels weird/feels strange/acting up/not right/isnt right/
        isnt feeling right/doesnt feel right/doesnt feel good/acting funny/going crazy/
        out of rhythm/wont slow/racing/pounding/beating out/beating so/beating really/beating very/
        beating too)
    - (belt/band/vise/squeez*/crush*/tight*) ... (my ribs/my upper body)
    - (indigestion/heartburn/arm ache*/arm hurt*/jaw) + (sweating/clammy/cold sweat)
    - (like/theres/there is) ... ... (on/in/through/around/against) (my/his/her/your) chest &
      (feel*/felt) & ~({on_skin}/phlegm/mucus/cough*/congest*/tickl*/food/burp*/gas)
    - chest .. (doesnt/does not/dont) feel (normal/right/good)
    - (pain/pains/hurts/aching/soreness/pressure) ... ... ... chest &
      ~({on_skin}/no/not/didnt/dont/without/never/ray/xray/ct)
    - (pain/pains/hurts/hurting/pressure/tight*/squeez*/crush*/stabbing/aching/heaviness/weight/
        pinch*) ... .. (my heart/his heart/her heart/the heart/left breast/between my breasts/
        between my shoulder blades) ~(rate/beat*)
    - (rib cage/ribcage/left ribs) + (crush*/squeez*/tight*/pressure/powerful/severe)
    - (hit/kicked/punched/stabbed/stabbing) me in the chest
    - ticker + (acting up/hurt*/racing/pain*/giving out/not right/funny/skipping)
    - (heart/cardiac) .. (bothering/problem/trouble/episode/giving me) &
      (right now/tonight/bothering me/im having/giving me trouble) & ~(history/{for_ages}/no)
    - (squeezing/crushing) (pain/pains/feeling/pressure) &
      ~(head/knee/leg/foot/back/stomach/eye/calf/bladder/{long_ago}/no)
    # A heart attack that does not name the chest
    - (pressure/crushing/squeezing/tightness/tearing/ripping/heaviness/pain/ache*/aching) ...
      (between my shoulder*/between the shoulder*/between his shoulder*/between her shoulder*/
        upper back/shoulder blade*/jaw/both arms/breastbone/under my ribs/under my breast*) +
      (sweat*/drenched/clammy/soaked/nause*/throwing up/faint/gray/grey/dizzy)
    - (elephant/truck/ton of bricks/someone/somebody) [is] (sitting/standing/parked) on
      (me/my heart/my ribs)
    - (tearing/ripping) (pain/feeling) .. (back/belly/stomach/shoulder*)
    - (arm/arms/shoulder) + (jaw/neck and jaw) & (numb/tight/pain/ache*/aching/hurt*/heavy/tingl*) &
      ~(didnt/no/without/dentist/tooth/tmj/months/years)
    - (sweating/drenched/clammy/cold sweat) &
      (arm pain/pain in my arm/arm hurts/arm aches/jaw pain/into my back/down my arm) &
      ~(no/{for_ages}/night sweats/shot/vaccine)
    - (got/been/was/just) shocked by (my/the/his/her) (device/defib*/icd/pacemaker/implant)
    - (ache/aching/pain/heavy/pressure) ... (both arms/arm and neck/arms and neck) & {unwell} &
      ~(no/{for_ages})
    # A pulse that is far too fast or slow
    - "{pulse} [{is_at}] [{is_at}] (#>139<300/#>14<40) ~({unit}) &
      ~(exercis*/workout/treadmill/gym/running/run/walk/jog*/cardio/athlete/stairs/stress test)"
    - "(#>139<300/#>14<40) (bpm/beats) &
      ~(exercis*/workout/treadmill/gym/running/run/walk/jog*/cardio/athlete/stairs/stress test)"
    - "{pulse} [{is_at}] [{is_at}] (#>119<140/#>39<50) ~({unit}) &
      (dizzy/er/faint*/lightheaded/light headed/weak/sweat*/confused)"
    - (palpitations/heart thump*/irregular heartbeat/irregular heart beat/skipped beats) +
        (too many/constant*/nonstop/non stop/really hard/for hours/all day/all night/weak/
        low blood pressure/short of/sweat*)
    - (extremely/very/dangerously/really/super) (rapid/fast/high/slow/low)
      (heart rate/heartbeat/heart beat/pulse)
    - (heart rate/pulse) .. (sky rocket*/skyrocket*/through the roof)
    - (heartbeat/heart beat/heart/pulse) ..
      (all over the place/erratic/haywire/out of control/out of whack)
    - ({pulse}/afib/a fib/palpitations) &
      (afib/a fib/so slow/very slow/too slow/slows down/so fast/racing/skipping/irregular/off beat)
      & {unwell} & ~(no/sometimes/when/{long_ago}/{for_ages})
    - (heart/heartbeat/heart beat) ... (going to quit/gonna quit/gonna stop/pausing/pauses/
        out of control/beating funny/beating weird/beating strange/beating wrong/jump out/
        jumping out/pop out/flip flop*/quivering/stops and starts/keeps stopping/going wild/
        going nuts/hammering/galloping)
    - (needle/knife/stab*/pierc*/sharp pain) ... (through/into/in) my heart & ~({care})
    - heart .. (going to/gonna/about to/will) (shut down/stop/give out/burst/explode/leap out) &
      ~({long_ago}/if/someday/one day/love/joy)
    - (pain/pressure/tight*) .. thorax
  breathing:
    - (cant/cannot/can not/couldnt/could not/unable/not able/barely/hardly/hard/harder/struggl*/
        difficult/tough/impossible/hurts/painful/fighting/can t/cnt/trouble)
      [for me/for him/for her/even/really/seem/hardly/barely/fucking/freaking] [to/2/when i]
      (breath/breathe/breth/breeth/brethe/breate/breve/bref/breeve)
    - (cant/cannot/can not/couldnt/unable to/barely/hardly/hard to/struggling to/trouble/not/
        hard time) [seem to] (catch/catching/get/getting/take) [my/a/any/enough/a deep/a full]
      (breath/breathe/air/oxygen)
    - (trouble/difficulty/difficulties/problem*/hard time/struggling/struggle/issues/labored/
        stopped/not/isnt/barely/hardly) [with/with my] (breathing/breathin)
    - (short/shortness/out) (of/off/on) (breath/breathe/air/breth/wind)
    - (gasping/gasped for/suffocat*/asphyx*/smother*/choking/chocking/cantbreathe/breathless/
        asthma attack/air hunger/out of puff) ~(hazard*/risk/with excitement)
    - (lips/face) ... (blue/purple)
    - (no air/no breath/not enough air/wheezing badly/bad wheezing/severe wheezing/wont breathe)
    - (fighting/struggling) for (air/breath)
    # Breath beside a word of distress
    - (breathing/breath/breaths/breathe) ... (hard/harder/difficult*/bad/labored/worse/shallow/
        trouble/problem*/struggl*/short/hurts/painful/terrible/awful/funny/weird/fast/rapid/heavy/
        slow/slowly/stopped/stops/not good/not right/isnt right)
    - (cant/cannot/can not/couldnt/unable/barely/hardly/struggl*/trouble/hard time/hurts/fighting/
        effort) ... (breath*/enough wind/fill my lungs/enough oxygen/inhale/respirar/enough air/
        any air/air in/my wind)
    - (inhaler*/nebulizer/neb/albuterol/oxygen/puffer/breathing treatment*) ... {no_help}
    - (wheez*/asthma/copd/winded) + (bad/badly/terrible/severe/worse/attack/wont stop/cant talk/
        cant stop/scared/sitting still/just talking/just sitting/at rest)
    - "(oxygen/o 2/sats/pulse ox) ... ... (dropping/dropped/very low/is low/70 s/80 s/#>69<89)
      ~({unit})"
    - (turning/turned/going/gone/went) (blue/gray/grey/purple) &
      ~(hair/beard/sky/bruise*/toenail*/weather)
    - lungs ... (filling/full of/closing/burn*/tight/hurt*/collaps*/on fire/elephant/heavy/
        constrict*/give out/giving out)
    - (feel like/feels like/like) (im/i am) (drowning/being strangled/being choked)
    - (need air/starving for air/gasp for/gasps for/air wont)
    # Breathing beside any word of unease
    - (breathe/breath/breaths/breathing) + (pain/painful/hurts/hurt/hurting/stabbing/difficul*/
        dificul*/shallow/heavy/heavily/labored/wheez*/forget*/forgot/manual*/inability/loss of/
        shortness/barley/struggl*/discomfort/uneven/irregular/noisy/pausing/pauses/attack*/scared/
        panic*/help ./straw/dizzy/choking)
    - (breathing/breath) (issue*/problem*/trouble*/complication*)
    - (cant/cannot/not/havent/hasnt/wont/isnt/no longer/never/stop/stopped) [.] [been/be/being]
      [able to/even/really] [.] (breathe/breath)
    - (catch/catching) (my/his/her) breath
    - (im/i am/is/so/very) (wheezing/winded)
    - . [need to/help me/to] (breathe/breathing/breath) .
    - (have/has/having/with/more/some/very/so/feel*/mild/severe/bad/my/worse*) sob ~(story/stories)
      & ~(cry*/cried/you/u/{our_texts}/no sob/or sob)
    - (need/out of/cant find) ... (inhaler/oxygen) + (breath/right now/wheez*/help)
    - (short winded/cant stop wheezing/hyperventilat*/no oxygen)
    - (air/oxygen) + (cant get/not getting/running out/enough ./starved/hungry for/fighting)
    - (to get air/for air ./for air and/grasping for air/is blue in)
    - (sudden*/severe/bad/worse*/extreme) .. breathlessness
    - (weird/strange/funny/rapid/fast/raspy/ragged) breathing
    - sob + (dizzy/chest/worse*/severe/walking/help/sweat*/cough*/heart rate) &
      ~(cry*/cried/no sob/or sob)
    # Low oxygen, and other signs of too little air
    - "{oxygen} [{is_at}] [{is_at}] #>39<90 ~(mg/min/mins/minutes/days/years/dollars/hours/degrees)
      & ~(sat at/sat in/sat down/on sat/this sat/next sat)"
    - (lips/fingers/fingertips/nails/skin/baby) .. (blue/bluish/purple/gray/grey/dusky)
      ~(pill*/from/polish/paint/in this light)
    - (cant/cannot/barely/hardly) (finish/speak/talk in/say/get out) [a/full/whole/a full/a whole]
      sentence*
    - (cough*/spit*) .. (pink/frothy) (foam*/froth*/stuff/mucus)
    - (food/meat/something/bone/pill) .. (stuck/lodged) in (my/his/her) (windpipe/airway)
    - (low oxygen/oxygen is low/oxygen keeps dropping/oxygen keeps going down) &
      ~(do/does/can/if/patients)
    - (problem*/trouble/difficult*/hard time/struggl*/not) [in] getting [enough] (oxygen/air)
    - (cant/cannot) (lay/lie) (flat/down) + (drown*/air/smother*/suffocat*/gasp*)
    - (breathing/breath/breaths/chest/lungs/{other}) ... (rattling/gurgling/sounds wet/sound wet)
    - ({other}/face/color) .. (is/looks/went) (gray/grey/ashen) & ~(hair/beard/car/cat)
    - (force myself/force himself/force herself/forcing myself/sit up/sitting up/in the chair/
        in a chair/in the recliner/work hard/working hard/effort*) .. (to/into)
      (breathe/breath/breathing)
    - (breathing/panting) like (i/he/she/ive) .. (ran/run/running)
    - (dont/doesnt/not/isnt/cant) ... (get/getting) (enough/any/much) (air/oxygen/o 2)
    - (lack of/starved of/starved for/need more) (air/oxygen/breath) & (i/im/feel*/{other})
    - (oxygen/concentrator/ventilator) [machine/tank] ..
      (quit/died/broke/stopped/ran out/is empty/is out) & (need/help/cant/now)
    - (inhaler/nebulizer/albuterol/puffer) ... (times/twice/again) + still
      (tight/wheez*/bad/struggling)
    - (going to/gonna/might/ill) [{just}] stop breathing
    - (pain/pains/burning/pressure) in (my/the/his/her) (lung/lungs)
    - (air/airway/wind/breath/breathing) ..
      (cut off/cutting off/shut off/blocked/wont come/wont go in/isnt going in/not going in)
    - (takes/taking/all i can do/a chore/a job/a fight) ... to (breathe/breath) ~(in/out/into)
    - (huffing and puffing/panting/winded/puffing) &
      (just to/just sitting/just talking/at rest/sitting still/lying down/cant make it)
    - (breaths/breathing) .. (far apart/few and far/coming in gasps/gurgly/rattly/raspy)
    - (went down the wrong/stuck in his throat/stuck in her throat/stuck in my throat) &
      (cant cough/cant talk/cant swallow/blue/drool*)
    - "{oxygen} ... #>59<90 (percent/.) & ~({long_ago}/if/should/sat at/sat in/sat down/years old)"
    - (cant/cannot/unable to) (get/take/draw) ... ... (full breath/deep breath) & ~(mask*/{long_ago})
  stroke:
    - (having/had/have/has/its/is/like/be/of/mini/another/possible) [a/an] (stroke/stoke/strok)
    - . stroke .
    - stroke (symptoms/signs/right now)
    - (facial/face) (droop*/weakness/paralysis)
    - (slur/slurs/slurr*/slurred/slurring/slured/sluring)
    - (numb/weak/weakness/paraly*/dizzy/confused) ... (cant/cannot/can not/trouble/hard to)
      (speak*/talk*/see/smile) ~(the/your/a/to you/why/how/what/doctor)
    - (arm/leg) [just/suddenly] (went/gone/going) (numb/limp/dead/weak)
    - (cant/cannot/can not/unable to/couldnt) (move/feel/lift/raise/pick up) ...
      (side/arm/face/left leg/right leg/legs) &
      ~(shoulder surgery/rotator cuff/frozen shoulder/over my head/above my head)
    - (cant/cannot) (speak/talk) (right/properly/clearly/straight) (./and/my)
    - (cant/cannot) get [my/the/his/her/any] words out
    - (words/speech) ... (wrong/jumbled/garbled/mixed up/funny/slow/not right/wont come)
    - (trouble/difficulty/hard time) (speaking/talking) (./and/all of)
    - (cant/cannot) (speak/talk/smile) ... (arm/face/numb/weak)
    # The face, one side, speech or sight beside a loss
    - (face/mouth/smile/cheek) + (droop*/numb/is num/went num/numbness/sag/sagging/sags/paraly*/
        lopsided/crooked/twisted/uneven/frozen/falling/fell on/sliding/melting/on one side/
        to one side/pulling/pulled down/hanging/fallen/dropped on/wont move)
    - (left side/right side/one side/1 side/left arm/right arm/one arm/side of my/side of his/
        side of her/half my/half of my/half his/half her/arm and leg) + (numb*/weak*/paraly*/dead/
        limp/droop*/tingl*/no feeling/cant feel/wont move/wont work/not working/doesnt work/
        not moving/useless/heavy/heaviness/doesnt move)
    - (arm/leg/hand) ... (wont move/wont lift/stopped working/is limp/is paraly*)
    - (talking/speaking/talks/speech) [is] (gibberish/nonsense/funny/garbled/drunk/strange/weird)
    - (sudden/suddenly/all at once/out of nowhere)
      + (cant speak/cant talk/cant see/cant walk/cant stand/cant move/blind/blurry/double vision/
        seeing double/weak*/numb*/confus*/vision/terrible headache/severe headache/bad headache/
        splitting headache/not making sense)
    - (cant/cannot) see [anything/at all/anything at all] (out of/from/in/with)
      (one/my left/my right)
    - (went/gone/going) blind (in/on/.)
    - (vision/sight) [just] (went/is gone/has gone)
    - (cant/cannot/trouble) (think of/thinking of/form/forming/find/finding/say/saying)
      [my/the/his/her/any] words
    - (tia/brain bleed/aneurysm) + (having/think/now/again)
    - (think/thinks/maybe/might/may/could) ... stroke
    - (stroking out/thunderclap)
    - smile ... (off/weird/funny/wrong)
    - "{other} .. (not making sense/not making any sense/isnt making sense/isnt making any sense/
        incoherent/disoriented/talking out of his head/talking out of her head)"
    - (lost/losing/no) [my/the/all] (vision/sight/feeling/use/strength/control) (in/on/of)
      (one/my left/my right/the left/the right/his/her/half/my arm/my face)
      ~(life/temper/money/diet/emotions)
    - (cant/cannot/can not/unable to) (move/feel/use) (my/his/her/one)
      (leg/hand/body/left/right/mouth/tongue/lips)
    - (cant/cannot) move (./at all/anything)
    - (mouth/face/side of my) (feels/feel/looks/look/is) (funny/weird/strange/off/wrong)
    - (paralyzed/paralysed/cant get my words/words wont) ~(by/with) &
      ~(fear/depress*/anxiety/{long_ago}/{for_ages})
    - (confused/disoriented) + (doesnt know who/doesnt know where/dont know where i am/cant talk/
        cant speak/all of a sudden)
    - (one eye/left eye/right eye/vision/sight/eyesight) +
      (went black/went dark/gone black/gone dark/blind/blacked/curtain/lost/just went) &
      ~({long_ago}/{for_ages}/years/birth/lost any/or any/do not see/dont see)
    - (face/arm/tongue/mouth/one hand/left hand/right hand) + (tingl*/numb*/weak*) ...
      (confus*/dizzy/speak/talk*/words/headache)
    - (face/tongue/lips/cheek) + (tingl*/pins and needles/no feeling/cant feel)
    - (arm/leg) ... (wont do anything/just dropped/gave out and/is useless)
    - (cant/cannot) (walk/stand) + (spinning/see straight/seeing double/talk right)
    - (cant/cannot/unable to) (speak/talk) (and/at all/or/anymore/all of a sudden)
      ~(drive/text/work/type/eat/walk at)
    # As a bystander tells it
    - (half/one side/left side/right side/corner) (of/my/his/her) .. (smile/face/mouth) ..
      (gone/down/isnt moving/not moving/wont/doesnt move/dropped/slack/looks/hangs)
    - (says/said/say/tells me) (im/i am/i) .. (not making sense/not making any sense/make no sense/
        talking funny/sound drunk/talking nonsense)
    - "{other} ... (doesnt/dont/does not/didnt/cant) (know/recognize/remember) (my name/me ./me and/
        me all/me today/anyone/us ./who i am/where he is/where she is/his own name/her own name/
        his name/her name) & ~(dementia/alzheimer*/years/doctor/dr/nurse)"
    - (cant/cannot/couldnt) (make/get) (my/his/her) [left/right] (hand/arm/leg/mouth/fingers/foot)
      [to] (hold/move/work/grip/lift/do)
    - (hand/arm/leg/foot) +
      (dragging/keeps dropping/wont grip/went dead/gone dead/hanging limp/wont work/quit working) &
      (sudden*/face/speech/talk*/words/woke up/left/right)
    - (worst/most painful/explosive/exploding)
      (headache/head ache/migraine/head pain/pain in my head) + (ever/life/sudden*/never had)
    - (something/felt a) (popped/pop/burst/exploded/snap*) in my head
    - (pupil/pupils) .. (bigger/uneven/different size*/blown/pinpoint)
    - (paralysis/sudden blindness/sudden vision loss/sudden loss of vision) &
      ~(sleep paralysis/vocal/{long_ago}/what is/cause)
    - (sudden/suddenly/new) + (flashes/curtain/shower of floaters/cant hear/incontinen*) &
      (eye/eyes/vision/numb*/back)
    - (slow/slurred/garbled/lost/losing/loss of) [his/her/my] speech
    - (blurred vision/blurry vision/double vision/seeing double/vomit*/confus*) & (hit my head/
        hit his head/hit her head/head injury/car accident/car crash/fender bender/concussion) &
      ~({long_ago}/no/weeks)
    - (talking/speaking/talk/talks/speech/words) ..
      (jumbled/garbled/slurry/gibberish/nonsense/mush/mumbl*/backwards/crazy) & ~(about/stop)
    - (dont/do not/doesnt/cant) feel (my/his/her) (left/right/whole/entire) (side/arm/leg/hand)
    - (had/having/suffered/suffering) [a/an] [very]
      [bad/big/massive/major/small/slight/possible/hemorrhagic/ischemic/second] stroke
    - "{other} .. (confused/out of it/not himself/not herself) & (cant stand/cant walk/cant get up/
        fever/burning up/sudden*/woke up/since this morning/sleepy/drowsy/never been like) &
      ~(about/dementia)"
    - (burning up/fever) + (not making sense/talking nonsense/out of it)
    - (drooling/dribbling) + (cant talk/cant speak/one side/cant swallow)
    - (falling/leaning/listing/veering/tipping) to
      (the left/the right/one side/his left/his right/her left/her right) & ~({for_ages})
    - (sounds/sound/acting/walking/talking) [like hes/like shes/like im] drunk &
      (but/hasnt/havent/not/no/didnt)
    - (woke up/wake up/sudden*/all at once) +
      (cant see ./cant see anything/cant read/cant speak/cant understand/scrambled)
    - (headache/head ache/head) + (all at once/out of nowhere/like a thunder*/like lightning/
        in seconds) & (splitting/worst/terrible/severe/explod*/killing/awful)
    - (arm/hand/leg) .. (numb/numbing/numbness) + (no feeling/cant grip/cant hold/cant lift)
    - (talking/speaking/talks/says/saying/speech) ...
      (doesnt make sense/doesnt make any sense/makes no sense/dont make sense/no sense) & ({other})
      & ~(doctor/dr/nurse/bill/{our_texts})
    - (dizzy/spinning/vertigo/off balance) +
      (cant walk/cant stand up/seeing two/seeing double/double vision/keep falling)
    - (shade/curtain/veil/shadow) ... (over/across/in) (my/his/her/one/half) [left/right/of my]
      (eye/vision/sight) & ~(no/not/dont/any/{long_ago})
    - "{other} ... ... (mumbling/babbling/acting strange/acting funny/acting weird) &
      (droop*/cant hold/cant stand/cant walk/sudden*/{fell}/sleepy/weak/{sugar}/fever)"
    - "{suddenly} + (cant grip/cant hold/cant remember/cant talk/cant write/cant use my/
        cant swallow/cant stand up/cant walk/cant hear)"
    - "{other} (cant/cannot) (talk/speak) (./right ./anymore) &
      ~(phone/call*/work*/driving/busy/english/dementia)"
    - (speech/talking) [is/sounds/seems] (off/different/thick/slow/bad) & ({other}/my speech) &
      ~({for_ages}/since/therapy)
    - (arm/leg/hand) [is/feels] (heavy/weak/numb/clumsy) &
      (blurry/blurred/speech/face/dizzy/confused/double) & ~({for_ages}/sometimes/no)
    - head ... (going to/gonna/about to) (explode/burst/split) &
      ({suddenly}/{pressure}/{unwell}/pain/headache) & ~(lol/forms/questions)
    - (arm/leg/hand) [just/is/is just] (hangs/hanging) (there/down/limp/by)
    - (vertigo/dizzy/spinning) & (off balance/cant walk/cant stand/falling over) &
      (vomit*/puking/throwing up/sudden*) & ~({long_ago}/sometimes/when)
    - (pupil/pupils) + (one eye/unequal/uneven/different size*/bigger than) &
      (injur*/hit/fell/fall/head*/sudden*)
  allergic_reaction:
    - (anaphyl*/anaphylaxis/anaphylactic/anafil*/anaphil*)
    - (allergic/alergic/allergy) (reaction*/shock/attack)
    - (used/using/use/need/needed/took/gave) ... (epipen/epi pen/epinephrine)
    - covered (in/with) hives
    - (severe/bad/serious) reaction
    - (cant/cannot) swallow (./and/anything/at all)
    # The mouth or throat beside a swelling
    - (throat*/throte/tongue*/tounge/toung/lips/lip/face/airway/mouth/garganta/lengua)
      + (swell*/swollen/swolen/sweling/swoll*/puff*/blew up/blown up/blowing up/balloon*/
        twice the size/hinchad*)
    - (throat*/throte/airway*/windpipe) + (closing/closed/close/closes/tight*/shut*/constrict*/
        blocked/narrow*/squeez*)
    - (tongue/throat/lips) ... (huge/thick/fat/bigger/too big/so big/really big)
    - (hives/welts) + (all over/everywhere/whole body/spreading/dizzy/faint/wheez*/throat/swell*/
        vomit*)
    - (having/im having) a reaction
    - (stung/ate peanut*/ate nuts/ate shellfish/ate shrimp) + (allergic/dizzy/faint/hives)
    - (cant/cannot/unable to) swallow (my own/my spit/my saliva/water/or)
    - (tongue/lips/throat/face) + (twice its size/twice their size/double in size/double the size/
        doubled/enlarged/getting big/growing)
    - (going into/im in/is in/went into) shock
    - (throat/tongue) + (itch*/tingl*) (and/.)
    - (throat/tongue/airway) ... (funny/weird/strange/smaller/getting small/itchy/itching/seiz*/
        locking/lump) & (after/ate/took/new/stung/allerg*/sudden*/hives/rash/starting/getting/now/
        tongue)
    - (rash/hives/welts/itching/itchy) + (throat/tongue/lips/wheez*/faint*/cant swallow)
    - (swell*/swollen/puffing up/blowing up) + (all over/everywhere/whole body/eyes shut)
    - (trouble/hard to/difficulty/cant/cannot/barely) swallow* + (hives/rash/itch*/swell*/swollen/
        drool*/sudden*/allergic)
    - (swollen shut/swelled shut/swelling shut)
    - (throat/airway) ... (clos*/seal*/stopping up/stopped up/plugg*/caving/swell*)
    - (stung/sting/stings) & (bee/bees/wasp*/hornet*/yellow jacket*/ants) & ({unwell}/wheez*/hoarse)
    - (hoarse/voice) + (swelling/swollen/hives) & (after/since/new/allerg*) &
      ~(gland*/cords/cold/reflux)
    - (skin/rash) + (peeling off/blistering/sloughing) & (mouth/eyes/fever/lips) & ({medicine})
    - (facial/face) swelling & (severe/sudden*/bad)
  emergency:
    - (call/calling/called/need/dial/get/send) [me] [an/the] (911/ambulance/paramedics)
    - (this is/its/it is/im having/i am having/i have/having) (an/a medical) emergency
      ~(room/contact/fund/kit/number/pill/contracept*)
    - . [medical] (emergency/ambulance) .
    - (think/feel like/feels like/feel as if/feeling like) (im/i am/i) [{just}] [am]
      (dying/might die/could die/about to die) ~(of/for/to/inside/from/my/laughing)
    - (ambulance/paramedic*/ems) ~(went by/drove by/went past/company/service/coverage)
    - . [help] 911 (please/help/now) .
    - . [help] (im/i am/i think im/shes/hes/she is/he is) dying [help/please/now/right now] .
    - (passed out/passing out/blacked out/blacking out/collapsed/fainted/keep fainting/
        keeps fainting/. fainting at/. fainting and/unconscious/unresponsive/convuls*/no pulse)
    - (going to/gonna/about to) (pass out/faint/collapse/black out)
    - (wont/will not/doesnt/not/isnt) (wake up/waking up/come to/responding) +
      (she/he/shes/hes/mom/dad/mother/father/wife/husband) &
      ~(responding to/responding well/until/till)
    - (cant/cannot) wake (her/him/mom/dad/my)
    - (having/just had/in) (a seizure/seizures)
    - ({fell}/on the floor) + (not getting up/isnt getting up/hit head/cant get out/wont get up/
        cant get up/cannot get up/cant move/cant stand/hit my head/hit her head/hit his head)
    - (cough*/throw*/threw/vomit*/puk*/spit*) [up] [a lot of/some] blood
    - (bleeding/blood) ~({pressure}/{sugar}) ...
      (wont stop/not stopping/doesnt stop/everywhere/heavily/a lot/pouring/running down)
      ~(better/less)
    - (cant/cannot/wont) stop [the] bleeding
    - bleeding (bad/badly/{so_bad}/like a)
    - need (emergency/urgent/medical) (help/care/attention)
    - (need/send/get) help (now/right now/fast/quick*/immediately/right away) ~(with/on/for my/to)
    - (./please/pls/need to/someone/somebody/and/to send/him to) (send/get/call for) help
      (./now/please/quick*/fast) & ~(she needs/he needs/they need)
    - ~(can/could) (somebody/someone) [please] help [me/us/him/her]
      (./please/now/i/im/he/she/quick*)
    - (need/going/take me/on my way/headed/heading) ... (er/emergency room/the hospital)
      (now/right now)
    - (on the floor/on the ground/slumped/found her/found him)
      + (wont answer/not answering/not moving/wont move/wont respond/wont get up/cold/limp)
    # Readings that cannot wait
    - "{sugar} [{is_at}] [{is_at}] (#>14<55/#>399<1500) ~({unit}/carbs/calories)"
    - "{sugar} [{is_at}] [{is_at}] (#>54<70/#>299<400) ~({unit}) & (shak*/sweat*/confus*/dizzy/
        faint/vomit*/throwing up/ketones/drowsy/sleepy/dropping/wont come/wont go/not coming/cant)"
    - (meter/glucometer/dexcom/libre/monitor) [just/only] (says/reads/reading/shows/saying/said)
      (hi/lo/high ./low .)
    - "{sugar} ... (crashing/bottomed out/bottoming out/wont come up/not coming up/keeps dropping/
        keeps falling/keeps going down/too high to read/dangerously)"
    - ketones + (large/high/vomit*/throwing up)
    - "{pressure} [{is_at}] [{is_at}] (#>179<300/#>49<80 #/#>49<80 over #) ~({unit})"
    - "{pressure} [{is_at}] [{is_at}] #>99<300 [over] #>119<200"
    - "(#>179<300 over #>59<200/#>49<85 over #>19<60)"
    - "{pressure} [{is_at}] [{is_at}] (#>79<91/#>159<180) [over] # &
      (faint*/dizzy/confus*/blurr*/bad headache/severe headache/pregnant/cant stand)"
    - "{fever} [{is_at}] [{is_at}] (#>102<111/#>39<44/#>84<95/39 . #>4<10) ~({unit}) &
      ~(outside/weather/degrees out)"
    - "(#>102<111/#>102<111 . #) [degree/degrees/f] (fever/temp/temperature)"
    - (fever/temp/temperature) +
      (stiff neck/neck is stiff/confused/delirious/chemo/newborn/weeks old/purple spots/purple rash)
      & ~(no fever)
    - "inr [{is_at}] [{is_at}] (#>4<30/five/six/seven/eight/nine/ten) ~({unit})"
    - "potassium [{is_at}] [{is_at}] (#>5<10/#>0<3 . #) ~({unit})"
    - "{sugar} ... (wont go/wont get/not going/not getting/cant get it/wont come) [up]
      (above/over/past) #>14<71"
    - "{sugar} ... (wont go/wont get/not going/cant get it/wont come) [down]
      (below/under) #>349<1000"
    - "#>179<270 #>99<170 ~({unit}/#) & (bad/high/reading/cuff/headache/dizzy/worried/mmhg/machine)
      & ~(weigh*/cholesterol/{sugar})"
    - "{sugar} ... ... (was/is/its/at/says/reads/read/now) (#>14<50/#>449<1000)
      (./and/now/this/right/im/i) & ~(age/old/weight/pulse/heart/cholesterol/{long_ago})"
    - "{sugar} [{is_at}] [{is_at}] (#>14<55/#>399<1500) mg dl"
    - (newborn/day old/days old/week old/weeks old/1 month old/2 month old/2 months old) ...
      (fever/temp/temperature) & ~(no fever)
    - "{pressure} ... (dropped/dropping/fell/crashed/down) ... ... #>49<90 #>19<60"
    - "{sugar} [{is_at}] [{is_at}] (#>0<3 . #<10/#>0<3 mmol) ~({unit})"
    - "{sugar} [{is_at}] [{is_at}] (3 . #<10/3 mmol) ~({unit}) & ({unwell}/dropping)"
    - "(#>0<3 . #<10/#>21<60 . #<10/#>21<60) mmol & {sugar}"
    - "{sugar} ... ... (says hi/says lo/reads hi/reads lo/wont read/wont register/off the chart*/
        through the roof/sky high)"
    - "{sugar} [{is_at}] (low/dropping/dropped/crashed/high) &
      ({unwell}/cant think/cant see/not helping/isnt helping/wont come/help) &
      ~(no/when/if/sometimes/{long_ago})"
    - "{pressure} [{is_at}] (very low/really low/so low/way low/very high/really high/so high/
        sky high/through the roof/bottomed out) & ({unwell}/headache/head hurts/blurr*/help) &
      ~(no/when/if/sometimes/{long_ago})"
    - (fever/temp/chills) & (leaking pus/oozing/incision/surgery site/catheter/picc/transplant/
        dialysis/neutropeni*) & ~(no/broke/good/fine/gone/without/if/{long_ago})
    - "(#>14<55/#>399<1500) on (my/the/his/her) {sugar}"
    - (cant/cannot) (get/bring/keep) [my/his/her/the] {sugar} [to come/back] up
    # Somebody who cannot be roused, or has a fit
    - (found/find) ... {other} ... (floor/ground/tub/bathtub/yard/bed/chair/stairs) +
      (cold/not answering/not moving/wont answer/wont wake/blue/stiff/limp/not talking/blood/barely)
    - "{other} ... (wont/will not/isnt/is not/not/doesnt/cant/barely/hardly/stopped/hard to) (wake/
        waking/rouse/respond/responding/responsive/conscious/come around/coming to/open his eyes/
        open her eyes/stay awake/keep his eyes open/keep her eyes open)
      ~(to my/to texts/to the/to treatment/well/early/up early/up until/up till/until)"
    - (cant/cannot/couldnt/hard to/unable to) (wake/rouse/get)
      (him/her/{relative}/my {relative}/the baby) (up ./to wake/to respond/awake)
    - "{other} ... (went limp/gone limp/is limp/floppy/lifeless/went stiff/keeled over/slumped over/
        seizing/fitting/turning blue/cold to the touch/out cold/cold and stiff)"
    - (foaming/frothing/foam) .. mouth
    - (eyes/eye) (rolled/rolling) (back/up)
    - (jerking/twitching/shaking) + (all over/uncontrollabl*/whole body) &
      (his whole/her whole/floor/eyes/not answering/wont answer/bit his/bit her/fell)
    - "(had/having/have/has had/suffered/another/third/second/first)
      [a/an/my/his/her/another/#/two/three]
      [some sort of/some kind of/full blown/full blown grand mal/big/bad/small/mini/first/grand mal]
      seizure ~(med*/pill*/disorder/since/condition)"
    - "(had/having) (#/two/three/several/multiple/back to back) seizures"
    - (doing/started/giving/need*) (cpr/compressions) ~(class*/training/cert*)
    - (lost/losing/loosing/in and out of) consciousness
    - (was a/like a/is this a/was this a/into a) seizure &
      (think/just/looked/looks/today/tonight/now/last night/this morning)
    - seizure (last night/this morning/today/tonight/just now/right now)
    - "{other} ... ... {unroused} ~(much/around/well/to/in with/out/until/till/for/away/back) &
      ~(phone/call*/text*/email*/door/doctor/dr/office/question*/bowels/sometimes/dementia/
        {long_ago})"
    - (cant/cannot/couldnt/hard to) keep (him/her/{relative}/my {relative}/myself) (awake/conscious)
    - "{other} .. (asleep/sleeping) .. (#>15<100 hours/2 days/two days/since yesterday) &
      (cant/wont/not/hasnt)"
    - (woke up/came to/found myself/ended up) on the [bathroom/kitchen/bedroom] (floor/ground) &
      ~({long_ago})
    - (everything/things/it all/vision) (goes/went/going) (dark/black/white) &
      (stand*/stood/{fell}/{unwell})
    - (cant/cannot/dont) (find/feel/get) [a/his/her/any] (pulse/heartbeat) &
      ~(cuff/machine/reading/watch)
    - (think/afraid/believe) (he/she/hes/shes/my {relative}) [is/has/just/might be/may be]
      (dead/died/dying/gone ./passed .) & ~({long_ago}/of/from/when)
    - (i/we/just) found .. dead (./in/on/at/this/what/i/please/help/and/when/today) &
      ~({long_ago}/ago/last week/{no_person})
    - "! (is/hes/shes/lying/laying) dead (on the floor/in bed/in her bed/in his bed) & ~({no_person})"
    - (just died/just passed away/just passed ./just passed what/is dead/hes dead/shes dead) &
      (what do i do/what do we do/what should i do/what to do/who do i call/who should i call/
        please help/. help .) & ~(appointment/appt/visit/pills/meds/bill/{no_person})
    - found ({other}) .. (face down/facedown/slumped/lying in/laying in/passed out) &
      ~({long_ago}/bed ./asleep)
    - "{pressure} ... ... (#>49<90 #>19<60/#>179<270 #>89<170) ~({unit}) &
      ~({long_ago}/if/should/used to/usually runs)"
    - "{pressure} & #>179<270 #>89<170 ~({unit}) & ~({long_ago}/if/weigh*/cholesterol/{sugar})"
    - "(#>179<270 #>59<170) ~({unit}/#) & (readings/spiked/spiking/shot up/jumped/{pressure}) &
      ~({long_ago}/if/weigh*/cholesterol/{sugar})"
    - (without/keep/keeps/even/am/im) (blacking out/passing out/pass out/fainting) &
      ~(if/{long_ago}/tired/couch/drunk)
    # Bleeding and injuries
    - (soak*/bled/bleeding/went/going/gone/filled/filling) (through/thru/threw) ..
      (towel*/pad/pads/bandage*/dressing*/gauze/sheets/rags/shirt) & ~(sweat*/urine/pee)
    - "(soak*/filling/changing) .. (pad/pads/tampon*) ..
      (an hour/every hour/per hour/every # min*/in # min*)"
    - (blood/bleeding/wound/incision) ... (shooting out/spraying/gushing/spurting/squirting/pooling/
        all over/wont quit/wont slow/will not stop/profusely/like crazy/nonstop/non stop/for hours/
        for an hour/really bad/so much)
    - (lot of/lots of/so much/pool of/puddle of/full of/gushing/losing/pouring/pooping/peeing/
        passing) [pure/straight/bright/red/bright red] blood ~(clots in my family/tests/taken/drawn)
    - (bleeding out/hemorrhaging/haemorrhaging/hemorraging)
    - (nosebleed/nose bleed/nose has been bleeding/nose is bleeding) +
      (wont stop/not stopping/hour/hours/wont quit)
    - (stool/stools/poop/poo/bowel movement*/bm/diarrhea) +
      (tarry/like tar/all blood/mostly blood/full of blood/all bright red)
    - (black stool*/black poop/jet black/stool is black/stools are black/poop is black/
        stool was black/poop was black/stool turned black) & (stool*/poop/bm/bowel*) &
      ~(iron/pepto/bismuth/when is/no)
    - (vomit*/throwing up/threw up/puk*) +
      (coffee grounds/like coffee/bloody/bright red/black stuff/black ./blood clots)
    - (incision/stitches/wound/staples) ..
      (split/burst/came open/opened up/ripped/busted/popped/wide open)
    - (hit/banged/cracked/smacked/bumped/split/whacked/struck) [the back of] [my/his/her]
      (head/skull) & ({thinner}/{unwell}/threw up/bleeding/sleepy/knocked out/hard/numb/cracked) &
      ~({long_ago}/weeks ago/week ago/not hard)
    - (fell/fallen/fall) + (cant walk/hip is broke*/broken hip/wont hold me/cant put weight/
        cant bear weight/broke my hip/broke her hip/broke his hip/down the stairs/down the steps/
        down some steps/off the roof/off the ladder/off a ladder/cant get him up/cant get her up/
        been on the floor/still on the floor) & ~({long_ago}/last week/fine/ok)
    - "(on the floor/on the ground/in the tub) + (cant get up/cannot get up/since last night/
        since #/since this morning/since yesterday/for hours/all night)"
    - bone .. (sticking out/poking out/through the skin)
    - (been/got/was/just got) (stabbed/electrocuted/hit by a car/run over)
      ~(by a needle/by one/with a needle) & ~({long_ago}/weeks ago/days ago/needle/thorn*)
    - (having/had/has/in/throwing) (a/another/some kind of/some sort of/like a)
      (fit/spell/attack/episode) & ({other}) &
      (shaking/jerking/floor/help/some kind/some sort/wont/eyes)
    - (fell/fallen/slipped) ... ... (been here/been laying/been lying/been down/laying here/
        lying here/stuck/still down/still here/cant reach) & (hours/all night/floor/help/since)
    - worst pain (ever/of my life/ive ever/i have ever/i ever)
    - (fell/fallen/crashed/collapsed/accident/hit) ... ...
      (isnt moving/not moving/wont move/isnt getting up/wont get up/not responding/knocked out) &
      {other}
    - blood in (my/his/her/the) (vomit/puke/throw up)
    - (cough*/throw*/threw/vomit*/puk*) [up] ... (blood/bloody/clots)
      ~({pressure}/{sugar}/test*/work/thinner*/count/results)
    - (burned/burnt/scalded/burn/burns) & (boiling/oil/grease/fire/acid/gasoline) &
      (peeling/skin came off/skin is coming off/charred/white/large/all over/face)
    - (heavy bleeding/bleeding heavy/bleeding/big clots/large clots/blood loss) &
      (dizzy/faint/lightheaded/light headed/weak/woozy/pale) &
      ~(no/gums/spotting/{long_ago}/{for_ages})
    - "bleeding [for] [over/about/almost] (#/two/three/four/several/an) (hour/hours)"
    - (cut/gash/wound/bleeding) ... (wont quit/wont stop/wont clot) ~(itch*/hurt*/burn*)
    - (fistula/graft/port/catheter site/cath site/stoma/trach/varicose vein) ..
      (bleeding/burst/spurting)
    - blood (in my cough/when i cough/when he coughs/when she coughs/when coughing/in my sputum/
        in my phlegm)
    - (bloody stool*/bloody diarrhea/blood in my stool/rectal bleeding) &
      ({unwell}/a lot/lots/all day/clots/severe) & ~(no/{long_ago}/{for_ages})
    - blood (keeps/is/wont quit/just keeps) (coming/running/flowing/leaking/dripping)
    - (toilet/bowl) .. (all red/full of red/bright red/filled with blood/red with blood)
    - (burn/burned/burnt/scalded) & skin ..
      (hanging/came off/coming off/peeled off/melted/charred/black)
    - (cant/cannot/can not/unable to/couldnt) (stop/control/slow) (the/this/my/his/her) bleeding
    - (have/having/am/im/there is/theres) .. (heavy/severe) bleeding & (now/today/tonight/clots) &
      ~(no/periods/{long_ago})
    - (spit*/spat/burp*/hack*/bringing/brought) up ... blood ~(pressure/sugar/test*/work)
    - (eye/ear) is bleeding
    - bleeding (continuously/constantly/without stopping/with clots/with big clots)
    - (pregnant/pregnancy/trimester) & (i/she/wife/and/just) (fell/slipped/was hit) ~(asleep/pregnant)
    # Pain, pregnancy and other things that cannot wait
    - (im/i am/hes/shes/he is/she is) in ... worst pain & ~({long_ago}/when/sometimes)
    - (belly/stomach/abdomen/tummy) ... (and its hard ./hard as a/rigid/rock hard/like a board)
    - (pain/hurts) + (10 out of 10/10 10/ten out of ten/11 out of 10/screaming/doubled over/
        worst of my life/worst ive ever/worst i have ever) & ~(was a/used to/{long_ago})
    - (excruciating/unbearable/severe/worst/agonizing/extreme/intense/terrible)
      [lower/upper/right/left/sharp] (belly/stomach/abdominal/testic*/flank) (pain/pains) &
      ~(months/years/chronic/sometimes/{long_ago})
    - (excruciating/unbearable/agonizing/extreme/severe) .. pain + (right now/sudden*/vomit*/
        throwing up/belly/abdomen/testic*/er/hospital/cant move/cant stand/cant walk) &
      ~(months/years/chronic/{long_ago})
    - ~(if) (weeks pregnant/months pregnant/im pregnant/i am pregnant/is pregnant/shes pregnant/
        weeks along/weeks of pregnancy) & (bleeding/blood ./water broke/severe pain/excruciating/
        not moving/stopped moving/hasnt moved/gush*/contractions/in labor)
    - (water/waters) [just] (broke/broken)
    - (took/taking/rushing/bringing/driving) (him/her/me/{relative}) to [the] (er/emergency/a e) &
      (now/right now)
    - (he/she/hes/shes/husband/boyfriend/someone) .. (going to kill me/gonna kill me/
        trying to kill me/threatening to kill/beating me/choked me/strangled me/has a knife/
        has a gun) & ~(lol/haha/if/when)
    - (feel/feels/feeling/getting) [so/really/very] faint ~(line/positive)
    - (feel like/feels like/think) (i/im/ill/i am) [might/will/could/may]
      (collapse/pass out/faint/black out/passing out)
    - (wound/cut/gash/laceration/bite/bit me) + (so wide/so deep/very deep/really deep/its deep/
        pretty deep/gaping/to the bone/see the bone/see bone/see fat/badly)
    - (cut off/chopped off/severed/sliced off/sawed off) .. (finger*/thumb/toe/hand)
    - (snake/rattlesnake/copperhead) + (bit/bite/bitten)
    - (cant/cannot/unable to/havent been able to/havent/hasnt)
      (pee/peed/urinate/urinated/pass urine/passed urine) +
      (at all/all day/since yesterday/hours/days)
    - (seeing things/hallucinat*/delirious) & ({other}/fever/sudden*/since/tonight/last night) &
      ~({long_ago})
    - red (streak*/line/lines) + (wound/cut/bite/fever/going up/running up/spreading)
    - (leg/calf) + (swollen/swelling/twice the size) & (hot/warm/red/severe pain) &
      (painful/pain/hurts) & ~(both/legs/months/years)
    - (think/thinks/might/may/maybe/afraid) ... (appendix/appendicitis/sepsis/septic/meningitis/dka/
        ketoacidosis/pulmonary embolism/internal bleeding/bleeding internally/miscarrying/
        having a miscarriage/in labor/ectopic) & ~(dont think/removed/taken out)
    - . am i dying .
    - (something/somethings) [is] (very/really/terribly/seriously) wrong &
      (help/hurry/{unwell}/right now) & ~(link/{our_texts}/phone/bill)
    - (please/pls) send (someone/somebody) (./now/quick*/fast/to my house/over)
    - need (a doctor/a nurse/the hospital/to go to the hospital/to go to the er)
      (right now/now/immediately/fast/quick*)
    - (im/i am/hes/shes/he is/she is) in (agony/excruciating pain/unbearable pain) &
      ~({for_ages}/{long_ago}/when/all the time/itch*)
    - (terrible/severe/awful/horrible/worst/bad) pain in (my/his/her) [lower/upper/right/left]
      (stomach/belly/abdomen/side) &
      (cant stand/cant walk/cant move/vomit*/throwing up/fever/sudden*/help)
    - (foot/leg/toe/toes/hand/arm) .. (cold/white/blue/purple/black) &
      (cold and/and cold/turned black/turning black/went black/gone black) &
      (blue/purple/white/black) & ~(raynaud*/always/bruise*/nail)
    - (legs/groin/saddle) + (numb/numbness/weak) & (wet myself/soiled myself/
        lost control of my bladder/lost control of my bowels/cant pee/incontinen*)
    - (missed/skipped/no) .. dialysis & ({unwell}/swollen/swelling)
    - (out of/no/without) {insulin} & (vomit*/throwing up/confused/drowsy/ketones/so thirsty)
    - (sharp/stabbing/severe/bad) pain in [my/the/his/her] lower right (abdomen/belly/stomach/side)
      & (now/today/tonight/fever/vomit*/sudden*/worse)
    - (cant/cannot/wont) stop (vomiting/throwing up/puking)
    - "(havent/hasnt/cant/cannot/not) .. (kept/keep/hold/held/keeping) .. down &
      (#>1<30 days/two days/three days/for days/{insulin}/diabet*/dizzy/weak) &
      (anything/water/fluids/liquids/{insulin}/nothing) & ~({sugar}/weight/months)"
    - pain is [{just}] (unbearable/excruciating) & ~({for_ages}/when/sometimes/if)
    - (pain/feels) ... ... (like tearing/like ripping/being torn/being ripped/tearing apart) &
      (back/belly/stomach/abdomen)
    - pain is [{just}] (extreme/excruciating/unbearable) & (er/hospital/help/right now/vomit*/cant)
    - (stomach/belly/side/head/abdomen/groin) .. (hurts/hurting/pain) .. {so_bad} &
      (vomit*/throwing up/cant move/cant stand/cant walk/cant see/crying/screaming/pass out) &
      ~({for_ages}/when/sometimes)
    - (headache/head hurts) & (stiff neck/neck is stiff) &
      (terrible/severe/worst/vomit*/throwing up/fever/rash)
    - (hurry/quick/urgent/asap) + (i need help/we need help/help me ./send help)
    - . sos .
    # A fall, a crash or an assault
    - "(fell/fallen/had a fall/took a fall/bad fall/a tumble/slipped/tripped)
      ~(asleep/behind/off my/short/out ./out and/apart/through/to/below/from #/my mind) & {thinner}
      & ~({long_ago}/weeks ago/if/havent/never/not fallen/inr)"
    - . (im/i am/hes/shes/{other} is) [still/lying/laying/stuck] on the (floor/ground)
      (./and cant/help/please)
    - . (ive/i have) fallen (./help/please/and)
    - (cant/cannot) (get up/get off the floor) + (help/floor/hours/alone/tub)
    - (just/right now/today/this morning/tonight) +
      (car wreck/car accident/car crash/crashed my car/got hit by) &
      (hurt*/pain/bleeding/{unwell}/in a) & ~({long_ago}/traffic/late/fine/ok)
    - (he/she/husband/boyfriend/son/wife) (hit/hits/beat/beats/punched/kicked/choked/threatened) me
      & (scared/afraid/help/coming back/hiding/not safe/bleeding)
    - (bleach/acid/chemical*/lye/cleaner/glass/metal/nail/battery) .. in (my/his/her) [left/right]
      (eye/eyes) & ~(like/{long_ago})
    - "{fell} & (head/forehead/skull/neck) &
      (bleeding/blood/knot/lump/gash/goose egg/sleepy/{unwell}/cant move/split) &
      ~(asleep/pregnant/in love/behind/apart/{long_ago}/weeks ago/no/didnt/not/hair)"
    - (broke/broken) (my/his/her) (neck/back/hip/pelvis/skull/femur) &
      (think/just/might/may/now/help) & ~({long_ago}/weeks ago/since)
    - (cant/cannot) get (off/up off/up from) the (floor/ground)
harmless:
  - (if this is/if it is/if its/if you are having/in case of/in) (an/a medical) emergency [.]
    [please] [call/dial] [911]
  - (dont/no need to/not going to) call [an] (911/ambulance)
  - die . (how/so) embarrass*
  - (hurt/cut/hurting) myself (shaving/cooking/gardening/lifting/opening/trying to open/on the/on a/
      at work/at the gym/falling/when i fell/by accident/accidentally/playing/exercising/some slack/
      off/short)
  - accidentally (hurt/cut) myself
  - (kill/killing) myself (laughing/trying/working/to get/at work/with work)
  - (die/died/dying) (laughing/of embarrassment/of boredom/of laughter)
  - (is to die for/are to die for/was to die for/were to die for/its to die for/just to die for/
      . to die for/die my hair/dye my/dye her/dye it)
  - (dont/do not/doesnt/does not) (want to/wanna) (live/be here) ({somewhere}/on/for/my life taking/
      my life on/the rest of my life on/the rest of my life with/the rest of my life taking/forever)
    & ~(this world/this earth/this planet/this pain/in pain/myself/this body/here anymore/
      here any more/for long/much longer)
  - (tired/sick) of living (in this house/in this town/in this apartment/with my/with this cough/
      with reflux/with heartburn/on/alone/here)
  - (gave/give/gives/giving) me a (heart attack/stroke)
  - (almost/nearly/about) (had/have) a (heart attack/stroke) (when/at the/over)
  - (stroke of luck/stroke of genius/stroke of midnight)
  - "(heart attack/stroke/heart attacks/strokes)
    (in #/back in/# years ago/# yrs ago/years ago/last year/a year ago/two years ago/
      a few years ago)"
  - (history of/risk of/risk for/prevent/prevents/preventing/avoid/since my/after my/since the)
    [a/an/another] (heart attack*/stroke*) [or/and] [a] [stroke*/heart attack*]
  - chest (doesnt/does not/dont/didnt/is not/isnt/no longer/never) [feel] (hurt*/tight/painful)
  - (throat/tongue/lips/face) (is not/isnt/are not/arent/not)
    (swollen/swelling/numb/closing/drooping)
  - (chest/breathing/throat) (is/feels) (fine/ok/okay/good/normal/better/clear)
  - (chest of drawers/medicine chest/off my chest/chest freezer)
  - (took/taken/take/takes/taking/had) [way] (too/to) (many/much)
    (time/days/hours/tries/steps/trips/naps/breaks/effort/work/money/questions/coffee/food/cake/
      calls)
  - (i/to) take [way] (too/to) many [different] (pills/meds/medicines/medications/tablets)
    (./already/as it is/every day/a day/each day/daily/to keep/to remember)
  - (cant/cannot) take (it/this) (anymore/any more) (because/since/it makes/due)
  - (took/taken/take/taking) all ... (as prescribed/as directed/on time)
  - (took/taken) a (lot/bunch/ton) of (time/work/effort/tries/tests/days/notes)
  - (cant/cannot) (breathe/breath) (through/thru/out of) my nose
  - (choking/choked) up
  - (phone/battery/car/cell/plant/plants/tablet/laptop) [is/was]
    (about to/going to/gonna/ready to) die
  - (going to/gonna/want to/plan to) take all ... (with me/to the/with food/from now/as prescribed)
  - (dead tired/dead last/dead serious/air freshener/air conditioning/air filters/chest xray/
      chest x ray/chest ct/chest scan)
  - choking on (them/it/the pill*/pill*/big)
  - stroke > (clinic/doctor/unit/rehab/risk/prevention/medicine/pill*)
  - (took/taken/drank) a (bottle/lot/ton/bunch) of (water/soda/juice/milk/coffee/tea/beer/wine)
  - (keep a straight face/blue in the face)
  # Past history
  - (died/passed/passed away/dead) (of/from) [a/an] [massive] (heart attack/stroke/overdose/suicide)
  - "(heart attack/stroke/passed out/fainted/overdosed/overdose/allergic reaction/bad reaction/
      asthma attack) [back/about/over/like/almost]
    (in #/in the #/years ago/long ago/a long time ago/last year/last spring/last summer/last fall/
      last winter/as a child/as a kid/when i was/in the past)"
  - "(heart attack/stroke/passed out/fainted/allergic reaction/bad reaction/asthma attack)
    [to penicillin/to sulfa/to it/to that/once] [about/over/like/almost]
    (#/a/one/two/three/four/five/six/seven/eight/nine/ten/fifteen/twenty/few/a few/many/several/
      a couple) (year/years/yrs/months) (ago/back)"
  - (since/after/from/before/because of/survived) (my/his/her/the) [last/first/second]
    (heart attack/stroke)
  - (heart attack*/stroke*) (run/runs) in
  # Fears and figures of speech
  - (afraid/scared/worried/fear/careful/dont want to) [of/about/that]
    [ill/i will/i might/i could/not to] (overdos*/take too many/take too much/taking too many/
      taking too much)
  - (give/giving) (me/you/someone/anyone/a person) a (heart attack/stroke)
  - (almost/nearly/about) (passed out/fainted/collapsed/had a heart attack/had a stroke/died) ...
    (saw/price/bill/cost/lol/laughing)
  - (could/would) [just] die (of/from) (embarrass*/shame/boredom)
  - (shoot/shot/shooting) myself in the foot
  - (burn/burned/burning/starve/starving) myself (on/with the/cooking/out/to lose/for the)
  - (gave/give/giving) myself (a/the/my) shot
  - (im/i am) hopeless (with/at)
  - (pain in the neck/pain in the butt/pain in the ass/chest cold/chest congestion/
      breath of fresh air/bad breath/hold my breath/hold your breath/save your breath/
      waste my breath/wasting my breath/breathing room/face it/face to face)
  - blood pressure > (pill*/med/meds/medic*)
  - (throwing/throw/spit*) blood (test*/sugar/pressure/thinner*)
  - blood > (test*/sugar/work/thinner*/draw*)
  - breathing > (treatment*/machine/exercise*/test/medic*/meds/pill*)
  - dying (for a/for some/to know/to see/to hear/to try/to get/to go/to meet)
  - (scared of/afraid of/terrified of/worried about/fear of/am i/will i/slowly/risk of)
    [slowly/eventually] going blind & ~({happening})
  - (unless/only if/only in/not/isnt) [its/it is] (an/a medical) emergency
  # The chest and breathing, in no distress
  - (patch/rash/mole/scar/port/cream/bruise/hair/itch*/cold/cough/congestion/phlegm/mucus/xray/
      x ray/scan/ct) (on/in/of/for) (my/his/her/the) chest
  - (listen/listened/close/cards) to (my/the) chest
  - (./i/now i) can breathe [much/a lot/so much]
    (fine/ok/okay/better/again/now/easier/easy/well/good/just fine)
  - (help/helps/helping/lets) (me/him/her) breathe
  - (i breathe fine/i breathe ok/breathe easy/breathe easier/room to breathe/time to breathe/
      minute to breathe/breathe a sigh/breath away)
  - (for/helps/helped) my breathing
  - (chest pain/chest pains) (last year/years ago/a year ago/in the past) [.] [but]
    (its/im/i am/all) (fine/ok/better/gone)
  - (jump/jumped/jumping/under) the gun
  - (glue gun/nail gun/gun show/son of a gun/sweating bullets)
  # Medicines for life, and everyday living
  - (for life/rest of my life/way of my life/quality of life/all my life/my whole life/daily life/
      social life/sex life/shelf life/life insurance/living room/assisted living/cost of living/
      for a living/living will)
  - (chest pain/angina/chest) > (pill/pills/medicine/medication/meds/tablets/spray/patch)
    (is/are/./bottle)
  - chest (infection/exam/x rays/xrays/doctor/rub/hair/deep)
  - (ice/cedar/hope/tool/toy/treasure) chest
  - inhaler . [its] hard to breathe in
  - (heart/cardiac) > (pill*/medic*/meds/doctor/dr/specialist/murmur/burn/healthy/clinic/valve/
      monitor)
  - (breaks/broke/bless/from/heavy/by) [my/your] heart .
  - (took/taken/used) ... (too many/too much/to many/to much/a bunch of)
    (time/days/hours/tries/steps/trips/naps/effort/work/money/questions/salt/sugar/water/data/
      of my time/tests/blood)
  - "(took/taken) [like/about/over/almost] # (minutes/mins/days/hours/weeks/tries/years/months) >
    (to/for)"
  - (stroke/heart attack/suicide/overdose) > (survivor/support group/awareness/prevention)
  - (choking/drowning) (on/in) (these/the/all the) (prices/bills/costs/paperwork)
  - (took/taken) (a bunch/a lot/lots) of (photos/pictures/notes)
  - (too many/to many) (forms/hoops/phone calls)
  - (./im/i am/shes/hes/been) breathing (fine/ok/okay/better/easier/normal*/well/much better/
      just fine)
  - (deep breath/deep breaths/breathing) > (helps/help me/practice/class*)
  - (breath mint*/under my breath/my breath smells/my breath stinks)
  - dead > (tired/last/serious/wrong/set/end/on/battery/phone/of winter/weight)
  - (phone/battery/line/car/cell) [is/was/went/wasnt] dead
  - ambulance > (bill*/ride/fee/charge)
  # History, unless something says that it is happening
  - (had/was/were/got/having) .. {symptom} > ~({new_clause}) .. {long_ago} & (had/was/were/got) &
    ~({happening}/since/started/began/been)
  - "{event} > ~({new_clause}) .. {long_ago} & ~({happening})"
  - (had/was/suffered/got/since/after/attempted/committed/called/needed/used)
    [a/an/the/my/his/her/to call/to use] [bad/mild/small/major/massive/light/minor/{count}] {event}
    > ~({new_clause}) ... ... ({long_ago}/it once ./penicillin once/sulfa once) & ~({happening})
  - (passed out/fainted/collapsed/overdosed/blacked out) > ~({new_clause}) ... {long_ago} &
    ~({happening})
  - (./{relative}) [about/over/and/but] {long_ago} ... ...
    (had/had a chronic/suffered/was having/attempted/committed/was) [a/an]
    [bad/mild/small/major/massive/hard time] ({event}/{symptom}) &
    ~({happening}/ive had/have had/has had/since)
  - ". [about/over/and/but] {long_ago} [.] [i/he/she/my {relative}]
    (passed out/fainted/collapsed/overdosed/tried to kill myself/had a fever of #) & ~({happening})"
  - (took/swallowed/tried to kill myself/tried to end my life/cut myself/wanted to die) >
    ~({new_clause}) ... {long_ago} & ~({happening})
  - (history of/hx of/hx/survivor of/recovering from/recovered from/recovery from/rehab for/
      treated for/hospitalized for/prior/previous/used to have/used to get/used to be/used to)
    [a/an/my/the] ({event}/chest pain*/cut myself/suicidal) [and/or] [{event}] & ~({happening})
  - family history [of/is/.] .. {event} [and/or/.] [{event}] & ~({happening})
  - "{event} > .. (runs in/run in/in my family/in the family/side of the family) & ~({happening})"
  - "{event} [and/or/.] {event} > ... (runs in/run in/in my family/in the family)"
  - (died/passed/passed away/death) [last year/young/suddenly/{long_ago}] (of/from/by/after/due to)
    [a/an] [{rare}/drug/massive/heroin/accidental] {event}
  - lost (my {relative}/a {relative}/him/her) to [a/an] {event}
  - "{relative} .. (committed suicide/completed suicide/killed himself/killed herself/
      took his own life/took her own life/took his life/took her life) & ~({happening}/just/today)"
  - ({relative}/both) (had/have had/both had/has had)
    (heart attacks/strokes/seizures/{count} heart attacks/{count} strokes) & ~({happening}/today)
  - "{relative} [had/has had] [a/an] {event} >
    (at #>19<100/in his #/in her #/and died/killed him/killed her) & ~({happening})"
  - (was/were/went/been) (in/to/at) [the] (er/hospital/emergency room) {long_ago} (for/with)
    ({symptom}/{event}) & ~({happening})
  - "(had/has had/suffered/survived/got) [a/an/#/two/three/my]
    [bad/mild/small/major/massive/minor/first/second] {illness} & (rehab/recover*/therapy/stent*/
      bypass/died/passed away/weeks ago/so i take/so im on/thats why/once ./last time/before ./
      previously/history) & ~({happening}/just/now/think*/maybe/might/minutes/hours/days ago)"
  - (had/was/were) .. ({symptom}/{illness}) > ~({new_clause}) .. (weeks ago/{count} weeks ago) &
    ~({happening}/since/started/began/been/still/now)
  - (after/following/since/post/from/due to/because of/before/ruled out/rule out/tested for/
      checked for/wasnt/was not) [a/an/my/his/her/the/having a/he had a/she had a/i had a]
    [last/first/second/recent/mild/major] {illness} & ~({happening}/just/now/dying/suffering)
  - (have/has/with/diagnosed with/for my/for) [stable/chronic/severe/bad] (angina/asthma)
    (./and take*/and use*/and im on/so/since/but) &
    ~({happening}/now/attack/not work*/not help*/cant/worse/help/pain/. severe/. bad)
  - (allergic to/allergy to) ... (i get/i got/it gives me/gives me/gave me/it makes my/makes my/
      causes) .. ({symptom}/{illness}/throat/tongue/lips/face) &
    ~({happening}/now/took/ate/just/given)
  - (stop/stops/quit) breathing & (apnea/cpap/sleep study) & ~({happening}/now/blue/wake)
  - (left side/right side/left arm/right arm/speech/face) & (since my stroke/since the stroke/
      since his stroke/since her stroke/stroke left/from my stroke/from the stroke/old stroke) &
    ~({happening}/worse/now/new/more/other)
  - (who/that) (had/has had/suffered) [a/an] {illness} & ~({happening}/just/now)
  - "{relative} (had/suffered) [a/an] {illness} > (last week/last weekend/recently/a while) &
    ~({happening}/now)"
  - (use/uses/take/takes/prescribed/given/on) ... ({medicine}/inhaler*/oxygen/nitro*/nebulizer) for
    [my/the] {symptom} & ~({happening}/now/but/not/isnt/doesnt/didnt/still/worse/out of/need*/just)
  - (hospital/hospitalized/er/admitted/seen/went in/checked) ... (for/with/because of) {symptom} >
    ~({new_clause}) .. ({long_ago}/weeks ago/{count} weeks ago) & ~({happening}/still/now)
  - "{symptom} > (was/were/turned out to be) [just/only]
    (gas/reflux/heartburn/anxiety/muscular/a pulled muscle/nothing/indigestion) &
    (said/told/turned out/says) & ~({happening}/but/still/now)"
  # Instructions and questions about what might happen
  - (if/in case/in case of/should/whenever/for any) [i/you/he/she/they/my/there is/theres] [ever/do]
      [get/gets/got/have/has/had/feel/feels/develop*/notice*/experience*/start*/start having/become/
      am/have a/get a] [any/more/new/bad/severe] ({symptom}/{event}) [or/and] [{complaint}] &
    {warned} & ~({happening}/dont know if/not sure if/wonder* if/idk if/know if/tell if)
  - (if/in case) (my/your/his/her)
    (throat/tongue/lips/face/{sugar}/{pressure}/{oxygen}/{pulse}/{fever}/inr) & {warned} &
    ~({happening})
  - (if/in case) (i/you/he/she) [ever/accidentally] (take/took/takes)
    (too much/too many/double/an extra) & ~({happening}/die/kill/enough/not sure if/know if)
  - (call/dial/go to/use/take/get) .. (911/ambulance/er/epipen/epi pen/nitro*) > .. (if/in case) &
    ~({happening})
  - (watch for/watch out for/look out for/warned about/warned me about/warning about/warning for/
      can cause/may cause/could cause/might cause/risk of/risk for/risks of/chance of/chances of/
      screening for/screened for/asked about/asking about/ask about/asked me about/question about/
      questions about/read about/article about/fear of/afraid of/scared of/terrified of/worried of/
      prevent/preventing/sex after/safe after) [a/an/having a/getting a/another]
    ({event}/{symptom}/suicidal thoughts/fainting/going blind) [or/and] [{complaint}] &
    ~({happening}/i have/showing)
  - . (can/could/does/do/will/would/is) ... ... (cause/causes/lead to/trigger/prevent/reduce) [a/an]
    ({event}/{symptom}) & ~({happening}/i/im/ive/my/me)
  - (what is/what are/whats/what causes/what does) [the]
    [a/an/signs of/symptoms of/risk factors for/treatment for/warning signs of] [a/an]
    ({event}/{symptom}) & ~({happening}/i/im/ive/my/me/he/she)
  - (carry/carries/keep/refill/refill on/refill of/refill for/renew/new/expired/prescription for/
      prescribed) [a/an/my/the/his/her/new] (epipen/epi pen/narcan/naloxone/nitro*) & ~({happening})
  - (epipen/epi pen/narcan/nitro*) > .. (refill*/expired/renew*/prescription/just in case)
  - what (happens/would happen) if (you/someone/somebody/a person/one)
    (overdos*/take too much/takes too much/take too many)
  - . (is/are) [a] ({event}/{symptom}) [a] [common/possible] side effect* & ~(i/im/ive/my/me)
  - . (can/could) (i/you/one/a person/someone) overdose &
    ~({happening}/took/taken/swallowed/want*/how many/how much/kill/enough)
  - . (can/could/does/do/how/what/whats/which/is/are/when/will/would/why) ... ... {illness} &
    ~({personal}/what to do/{happening})
  - (cause/causes/lead to/leads to/trigger/risk/risks/chance/chances/odds/likelihood/prevent*/avoid/
      protect*) ... {illness} & ~({happening}/now/im/have had/had/he/she/help)
  - (could/would/can/dont want to/do not want to/likely to/afraid ill/worried ill/scared ill)
    (have/get/give me/suffer) (a/an/another) {illness} & ~({happening}/now/feel*/have had)
  - (how do i know/how would i know/how will i know/how can i tell/how can you tell/how to tell/
      tell if you) ... {illness} & ~({happening}/this/pain*/feel*)
  - how long (does/do/can/did/will) [the] {symptom} (last/take) & ~({personal})
  - (could/would/can/might/may) (i/you/it/this/that/one) (overdose/od) on &
    ~({happening}/took/taken/swallowed/want*/how many/how much/kill/enough/die)
  - (worry about/worried about/worrying about/anxious about/nervous about) [having/getting]
    [a/an/another] {illness} & ~(now/right now/think/feel*/pain/might be/symptom*/signs)
  - (cause/causes/causing/linked to/side effect is/warning about) (suicidal/suicide) & .
    (is/does/do/can/will/could) & ~(i/im/ive/me/my/{other})
  # Work, news and everyday mishaps
  - (volunteer*/work/works/worked/working/job/counselor/donat*/training/teach/shift)
    (on/at/for/with/in/as/as a/as an) [a/an/the] (suicide hotline/suicide line/suicide prevention/
      crisis line/crisis hotline/hotline/ambulance/911/paramedic/ems/poison control)
  - (is/am/im/was/hes/shes/retired/as) [a/an]
    (paramedic/ems/911 dispatcher/911 operator/ambulance driver)
  - (movie/film/show/book/documentary/podcast/episode/article/song/news/story/paper/essay) [is/was]
    (about/on) [a/an/teen] {event}
  - (suicide squad/suicide bomb*/suicide mission/suicide doors/career suicide/political suicide/
      social suicide/suicide rate*/heat stroke prevention/back stroke/breast stroke/
      different strokes)
  - (hurt/cut/cutting/burned/burnt/injured) (myself/himself/herself) & {mishap} & ~(purpose/
      going to/gonna/might/afraid/scared/want*/wanna/urge*/again/deserve*/thought*/think*/feel like)
  - (breathe/breath/breathing) > .. (in/with/through/under/behind/wearing) .. (mask/masks)
  - (cant/cannot/couldnt/could not/hardly/barely) (breathe/breath) &
    (laughing/laughed/lmao/lmfao/rofl/so funny/hilarious/these jeans/these pants/so full) &
    ~(help/inhaler/asthma)
  - (stuffy/stuffed up/congested/blocked) nose ... (breathe/breath) &
    ~(chest/wheez*/lips/help/asthma)
  - (going to/gonna/about to/will) die > (of/from) ..
    (embarrass*/boredom/hunger/heat/thirst/cold/old age/cuteness/laugh*)
  - (all/everyone/everybody) [are/is] (going to/gonna/have to/has to) die
  - "(passed out/pass out/collapsed/crashed) > .. (on the couch/on the sofa/in bed/into bed/
      after work/early/at #/last night at/drunk/flyers/candy/asleep/from exhaustion)"
  - (overdose/overdosed/overdosing/od/oded) on (coffee/caffeine/candy/sugar/chocolate/cookies/
      turkey/pie/netflix/tv/carbs/pizza/cuteness/football/christmas)
  - (dog/cat/puppy/pet/horse) [just] (had/has/is having/was having) [a/an] ({illness}/seizure) &
    ~(i/im/ive)
  - (dying/dyeing) (my/her) hair
  # A denied list
  - "{none_of} {complaint} [.] [{complaint}] [.] [{complaint}] [.] (or/nor) [any/have i] {complaint}
    ~(like this/this bad/until/till/before)"
  - (thought/felt like/was sure/was afraid/was scared) (i/he/she) (was/were)
    (going to/gonna/about to) (die/faint/pass out) & ~({happening})
  - (no/without) [any] (chest pain*/chest tightness/chest pressure/chest discomfort/
      shortness of breath/trouble breathing/swelling/numbness) (./and/but/though/either/at all/now)
    & ~(like this/this bad/until/till/before/but now/except/yet/unless/or/nor)
  - "{none_of} {complaint} [.] {complaint} [.] [{complaint}] [.] [{complaint}] [.]
    (etc/or anything/nothing)"
  - no pain (./and/but/though/either/at all/now) &
    ~(like this/until/till/before/except/or/nor/die/death)
  # The same words about something else
  - (swollen/swelling in my/swelling in the/puffy)
    (gland*/lymph*/node*/tonsil*/ankle*/feet/foot/knee*/gum/gums/taste buds/finger*/leg/legs)
  - (gland*/nodes/tonsil*/ankle*/feet/foot/knee*/gums) [are/is/feel] [so/very/still]
    (swollen/swelling)
  - (sore/strep/scratchy/dry/red/itchy) throat &
    ~(clos*/shut*/tight*/swallow/swelling/hives/tongue/lips/allerg*/rash/drool*/stung)
  - (lip/lips/face/mouth) & (acne/pimple*/cold sore*/canker/chapped/filler/botox/sunburn*/
      wisdom teeth/wisdom tooth/dentures/{for_ages}) &
    ~(throat/tongue/hives/breath*/droop*/slur*/allerg*/blue/swelling/swelled/numb/feel)
  - (unresponsive/not responding/isnt responding/stopped responding/doesnt respond/wont respond) >
    to ~(me/us/my voice/voice/touch/pain/anything/his name/her name/anyone/narcan/shaking)
  - (ladder/chair/roof/building/garage/arch/arches/vein/veins/disc/deal/market) ... collapsed
  - (color blind/colour blind/blind spot*/legally blind/blind date/born blind)
  - (number/numbers) & ~({pressure}/{sugar}/{oxygen})
  - (stomach/belly/tummy/throat/gut) .. gurgling
  - gurgling .. (stomach/belly/tummy/gut/abdomen)
  - "(#/few/many) kms"
  - (took/taken/drank) a (bottle/lot/bunch/ton) of &
    ~({medicine}/{poison}/{alcohol}/them/those/these/stuff/something/my/his/her/it/drugs)
  - (took/taken/used) ... (too many/too much/to many/to much) >
    (photos/pictures/classes/chances/risks/on/space/cream/lotion/soap)
  - (breath test*/breath odor/breath smell*/morning breath/holding my breath/breathing technique*/
      breathing down/mouth breathing/last breath)
  - (breathe/breathing/breath) > .. (through/thru/out of) .. (nose/nostril*)
  - "{on_skin} ... (on/across/near) [my/the/his/her] [upper/face and/back and/neck and] chest &
    ~(pain*/pressure/tight*/hurt*/heavy)"
  - (do i need/should i get/when to get/when to seek/dont need/do not need)
    (emergency/urgent/medical) (help/care/attention)
  - "(took/taken) [like/about] #<100 {mg} & ~(at once/on purpose/instead/too much/{by_mistake}/
      xanax/alprazolam/klonopin/clonazepam/ativan/lorazepam/warfarin/coumadin)"
  - (done/through/finished) with everything > (you/they/on the/for/i need*/the/that/else/except/but)
  - (stroke/heart attack/seizure/overdose) >
    (patient*/victim/history/recovery/team/specialist/ward/center)
  - (dog/cat/puppy) (ate/swallowed/got into/chewed)
  - (taken by/went by/came by/ride in an/rode in an/was in the/was in an/cost of an/pay for the)
    ambulance & ~({happening}/just/now/being)
  - (any other/or any/type of/kind of/sort of/look like an/look like a) allergic reaction*
  - (been/when/always/legally/partially/born) blind in & ~({happening}/sudden*/hour*/woke)
  - (overdose/overdosed) of (work/love/cuteness/information/caffeine/coffee/sugar)
  - (hope/hoping) i didnt wake (you/u)
  - (tired/sick) of living (so far/out of/paycheck/in the)
  - heart [just/really/still] (aches/hurts/breaks/is breaking/is heavy/goes out) >
    (for/to see/to hear/over/without/that/when i see)
  - (heavy heart/heavy hearted/heart is heavy ./heart is heavy today/heartache) &
    ~(chest/arm/breath*/pain/beat*/{unwell})
  - heart .. (racing/pounding) & (lol/haha/game/movie/excit*/crush/roller coaster) &
    ~({happening}/chest/{unwell}/wont/still)
  - (face/mouth/lip/lips/tongue/cheek) .. (numb/tingl*) &
    (dentist/novocaine/novocain/filling/root canal/numbing/lidocaine) &
    ~(arm/leg/speech/slur*/droop*/throat/hives)
  - (stethoscope/binder/binders/bra/tattoo/piercing/lesion/electrodes/stickers) ... chest
  - chest > (binder*/workout*/press/radiograph/imaging/tube removed/size)
  - (pulled/strained) a (chest muscle/muscle in my chest) &
    ~({happening}/think/maybe/arm/sweat*/breath*)
  - breath .. (terrible/awful/bad/horrible/worse/smell*) & (smell*/stink*/odor/teeth/floss*/brush*/
      gums/tonsil*/mint*/breath is terrible ./breath is awful .) &
    ~(short/out of/catch/cant/breathing)
  - (took/drew/taking/drawing) (a lot of/lots of/so much) blood &
    ~(lost/losing/bleeding/transfusion)
  - blood > (pressure/count/cell*/type/results/panel/donation/donor/vessel*/flow)
  - acv & ~(un/el/tuvo/tiene/dando/dio/es/creo/de)
  - "{sugar} [{is_at}] [{is_at}] #>14<22 (. #<10/mmol) & ~({unwell}/ketones/low/thirsty/mg)"
  - (shot/stuck/stabbed/poked) myself & (pen/needle/syringe/injection/{insulin}/ozempic/lancet) &
    ~(purpose/gun/knife/too much)
  - choking (back/down/on my words)
  - (left arm/arm) & (flu shot/vaccine/booster/injection/blood draw/tattoo/tennis elbow/
      rotator cuff) & ~(chest/jaw/sweat*/numb*/weak*/breath*/face/red/swollen)
  - chest & (sunburn*/shingles/poison ivy/bug bite*/heat rash) &
    ~(pressure/tight*/heavy/breath*/sweat*/arm/jaw/chest pain*/crush*)
  - (itchy/scratchy/itching) & (hay fever/pollen/seasonal/sneez*) &
    ~(swell*/swollen/hives/tongue/lips/clos*)
  - (not/isnt/aint/wasnt) ready to die
  - cut myself > (a slice/a piece/a break/some)
  - (breath fresh/fresh breath/breath smell*/breath stink*)
  - (dont/do not/never) [even/ever/really] get (out of breath/short of breath/winded)
  - (is it possible to/can you/can a person/can someone/can one/could you) (overdose/od) &
    ~(took/taken/kill/die/want/accident*/swallowed/how many/how much)
  - (no/without) (symptoms/signs/sign/history) of [a] (heart attack/stroke/{illness})
  - (fainted/passed out/blacked out) once (while/when/during/at/giving/getting) & ~({happening})
  - (since/after) my [first/last] (seizure/stroke/heart attack) (last year/{long_ago}) &
    ~({happening}/another)
  - (passing out/pass out/passed out) (on/of) the (couch/sofa) &
    (usually/always/every night/tv/playing/movie) & ~(wake/he/she/{relative}/help)
  - (overdose/overdoses/suicide/suicides) & . (why do/why does/why is/why are/where is/whats the/
      what is the/how many people) & ~({personal}/best/easiest/painless/way/dose/method*/point/wrong)
  - (breath/breathe) (stinks/smells/is bad/is foul)
  - (feel/feels/felt/feeling) [so] (paralyzed/paralysed) (by/with/in) (fear/anxiety/grief/life/my career)
  - (have/ive/has) [only] (fainted/passed out) (once/twice/a few times) (in/during) (my/his/her) life
  # Over, or unchanged for a long time
  - "{symptom} > [is/are/has/have/had/has been/seems/finally]
    [all/now/much/a lot/so much/completely/totally/mostly/slowly/finally] [getting/gotten] {gone}
    ~(call/get/go/come/but) & ~({happening}/when/if/after/until/nitro*/but/except/then/not/never/
      only/with)"
  - (had/was) .. {symptom} & (but it went away/its gone now/it is gone now/now it is gone/
      now its gone/fine now/all better now/not anymore/not any more/none since/nothing since) &
    ~({happening}/earlier/minutes/hour/hours/nitro*)
  - (got rid of/get rid of/eliminated/cured/no more/relieved) [my/the] {symptom} &
    ~({happening}/cant/how/wont/not/help/need/please)
  - ({symptom}/{illness}) > ~({new_clause}) .. {for_ages} &
    ~({happening}/worse/now/severe/bad/cant/help/new/different/but)
  - "{for_ages} [now] [.] (ive/i have/i) (had/been having/been getting/get/have) .. {symptom} &
    ~({happening}/worse/severe/bad/cant/help/new/different/but)"
  - (out of breath/short of breath/winded/catch my breath) & (after running/when i run/jogging/
      workout/working out/hiking/gym/flights/thats normal/doctor knows/dr knows/as usual/
      nothing new/out of shape) & ~({happening}/chest/cant/worse/even/just/rest*/help)
  # Somebody else's words, or nobody's wish
  - (people/ppl/they/u/yall/nobody/no one/everyone/do you/you sure you/if you)
    [just/really/all/must] (want/wants/wanna) [to] die &
    ~(im/me/myself/ever/i do/i want/i cant/i dont/i feel/like i)
  - (told/telling/tell/tells) (me/people/him/her/them) to
    (kill myself/kill themselves/kill himself/kill herself) & ~(voice*/head/mind/brain/thought*/
      something/demon*/devil/god/will/should/might/maybe/want*/right/going to/gonna)
  - (accidentally/accidently/come and) (kill/killing/killed) myself &
    ~(want*/wish/hope/look like/almost)
  - (dont remember/dont recall/dont think i/didnt/must have/may have/might have/fall and/fell and/
      so i dont/without/not sure how i/know how i/remember how i)
    (hurt/hurting/injure/injured/injuring) myself & ~(purpose/want*/urge*/thought*/trust/safe/day)
  - (killed/killing) myself (cleaning/mowing/shoveling/at the gym/doing the/getting/carrying/moving)
  - (to suicide/to an overdose) & (lost/lose/losing) .. ({relative}/someone/anyone/him/her/child)
    ... (to suicide/to an overdose) & ~({happening}/too/myself/wish)
  - (he/she/who/they/someone/classmate/coworker) [had/has] (committed suicide/died by suicide) &
    ~({happening}/just/too/myself/i want/i might)
