# Reads an encoding and then a solver's output, and writes constraints that admit only the answer
# sets that show exactly the last model printed. Shown atoms must hold no spaces.

FNR == NR && /^#show [a-z_A-Z0-9]+\/[0-9]+\./ {
    split($2, signature, /[\/.]/)
    atom = signature[1]
    for (i = 1; i <= signature[2]; i++) {
        atom = atom (i == 1 ? "(" : ",") "V" i (i == signature[2] ? ")" : "")
    }
    print ":- " atom ", not pinned_atom(" atom ")."
}

FNR != NR && /^Answer:/ {
    found = (getline model) > 0
}

END {
    if (!found) {
        print "#false."
    }
    count = split(model, atoms, " ")
    for (i = 1; i <= count; i++) {
        print "pinned_atom(" atoms[i] "). :- not " atoms[i] "."
    }
}
