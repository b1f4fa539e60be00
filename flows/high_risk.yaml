# Model-drafted, and awaiting a pharmacist's review.
anticoagulants and antiplatelets: [warfarin, apixaban, rivaroxaban, clopidogrel]
insulins and sulfonylureas: [insulin, glipizide]
transplant medicines and methotrexate: [methotrexate]
