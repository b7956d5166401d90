# The manual's settings in a real Vim.
# Needs: vim
. "$DFA_ROOT/testsuite/harness/scenario.sh"
needs vim
pretend_installed

{ echo 'filetype on' && recipe vim; } >vimrc
cat >list.vim <<'VIM'
silent make
let entries = filter(getqflist(), 'v:val.valid && v:val.lnum')
call writefile(map(entries, 'join([bufname(v:val.bufnr), v:val.lnum, v:val.col, v:val.type, v:val.text], "|")'), 'list')
qall!
VIM

quickfix() {
    rm -f list
    vim -N -u vimrc -i NONE -n -es -S list.vim "$@" >/dev/null 2>&1
    run cat list
}

faulty_function f >'my file.c'
quickfix 'my file.c'
check "the finding is one warning" printed_times 1 '^[^|]*\|[0-9]+\|[0-9]+\|w\|'
check "it has its place and tag" printed "^my file.c\|6\|12\|w\|.*'r'.*\[dfa-maybe-uninitialized\]"
check "the branch on its path is an entry" printed '^my file.c\|4\|'
check "every entry is in the file" not printed '^([^m]|$)'

echo 'int f(int c) { return c; }' >clean.c
quickfix clean.c
check "a clean file has no entry" silent
