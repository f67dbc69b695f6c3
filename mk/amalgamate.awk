# Joins the C files named as arguments into one that needs only loam.h beside it. Each private
# header is pasted where it is first included, with its functions declared static: a later
# definition inherits that linkage, so only the loam_ functions can be seen from outside.

function print_declaration(text) {
    if (text ~ /\);[^;]*$/ && text !~ /^(static|typedef|_Static_assert)/ && text !~ /[{]/)
        text = "LOAM_PRIVATE " text
    print text
}

function paste(path, is_header,    line, status, name, declaration, in_macro) {
    print "\n/* ======== " path " ======== */"
    while ((status = (getline line < path)) > 0) {
        if (line ~ /^#include "/) {
            name = line
            sub(/^#include "/, "", name)
            sub(/".*/, "", name)
            if (!(name in pasted)) {
                pasted[name] = 1
                paste("src/" name, 1)
            }
        } else if (declaration != "" || (is_header && !in_macro && line ~ /^[A-Za-z_]/)) {
            declaration = declaration == "" ? line : declaration "\n" line
            if (line ~ /[;{]/) {
                print_declaration(declaration)
                declaration = ""
            }
        } else {
            print line
        }
        in_macro = line ~ /\\$/
    }
    if (status < 0) {
        print "cannot read " path | "cat >&2"
        exit 1
    }
    close(path)
}

BEGIN {
    print "/* loam " version " as one C11 file, made by `make amalgamation`: edit src/, not this."
    print " * LOAM_NO_THREADS and LOAM_NO_FILES leave out what they name.\n *"
    while ((getline text < "LICENSE") > 0)
        print (text == "" ? " *" : " * " text)
    print " */"
    print "#ifndef _XOPEN_SOURCE\n#define _XOPEN_SOURCE 700\n#endif\n"
    print "/* A fused multiply-add would change levels from one machine to the next. */"
    print "#if defined(__clang__)\n#pragma STDC FP_CONTRACT OFF"
    print "#elif defined(__GNUC__) && !defined(__STRICT_ANSI__)"
    print "#pragma GCC optimize(\"fp-contract=off\")\n#endif\n"
    print "#ifdef __GNUC__\n#define LOAM_PRIVATE static __attribute__((unused))"
    print "#else\n#define LOAM_PRIVATE static\n#endif\n"
    print "#include \"loam.h\""
    pasted["loam.h"] = 1
    for (i = 1; i < ARGC; i++)
        paste(ARGV[i], 0)
}
