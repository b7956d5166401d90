# A unit that has no finding is parsed only once, and no finding is lost to that.
. "$DFA_ROOT/testsuite/harness/command.sh"

mkdir src
cat >src/callee.c <<'END'
int get(int c, int *out) { if (!c) return -1; *out = 1; return 0; }
END
watch_compiles

# judge TITLE FAULTY CORRECT: the code on standard input has X where the two differ.
judge() {
    local code
    code=$(cat)
    database ../src/callee.c 'cc -c ../src/callee.c' ../src/x.c 'cc -c ../src/x.c'
    echo "${code//X/"$2"}" >src/x.c
    run dfa check -p build
    check "$1 is found" found 1
    echo "${code//X/"$3"}" >src/x.c
    run dfa check -p build
    check "and its twin is silent" found 0
}

judge "a fault in a header's macro" '' '= 0' <<'END'
#define CHOOSE(c) ({ int r X; if (c) r = 1; r; })
int f(int c) { return CHOOSE(c); }
END
check "with no second compile" compiled check

judge "a fault through another unit" '(void)get(c, &r)' 'if (get(c, &r)) return 0' <<'END'
int get(int c, int *out);
int f(int c) { int r; X; return r; }
END
check "with no second compile" compiled check
run dfa check -p build
check "which is remembered" redid check
sed -i 's/return -1/return 0/' src/callee.c
run dfa check -p build
check "until the callee changes" found 1
check "and only the unit with the finding is compiled again" compiled check x.c

judge "a test that GCC folds" unsigned int <<'END'
int step(void);
int f(void)
{
    X n = step();
    if (n < 0)
        return -1;
    return 1;
}
END
check "with no second compile" compiled check

judge "a test of a variable that a dropped result was meant for" '' 'error =' <<'END'
int step(void);
int f(void)
{
    int error = 0;
    X step();
    if (error)
        return error;
    return step();
}
END
check "with no second compile" compiled check

judge "a zero far into a table" 0 1 <<'END'
static const int table[2000] = {[1500] = X};
int f(int n) { int row = 1500; return n / table[row]; }
END

judge "a zero in a wide string" 2 1 <<'END'
int f(int n) { const __WCHAR_TYPE__ *text = L"ab"; int d = n > 0 ? text[X] : 0; return n > 0 ? n / d : 0; }
END

echo 'int f(void) { return 1; } /* dfa-ignore: div-by-zero */' >src/x.c
run dfa check -p build
check "a comment alone needs no compile" compiled check
run dfa check -p build --unused-ignores
check "until unused ones are asked for" printed '1 unused comment in 2 units'

rm -r build/.dfa-cache
run dfa check -p build --sarif=log.sarif
check "a log with no finding still describes the checks" grep -q dfa-div-by-zero log.sarif
check "at the cost of one compile" compiled check callee.c

echo 'int f(int n) { int r = n * 2; r = 1; return r; }' >src/x.c
run dfa check -p build
check "a dead store is not reported by default" found 0
run dfa check -p build --enable=dead-store
check "but is once it is asked for" found 1
