# The manual's settings in a real Emacs.
# Needs: emacs-nox
. "$DFA_ROOT/testsuite/harness/scenario.sh"
needs emacs
pretend_installed

recipe emacs >init.el
cat >list.el <<'LISP'
;; Prints SEVERITY|FILE|LINE|COLUMN for each message; 2 is an error, 1 a warning and 0 a note.
(require 'compile)
(require 'subr-x)
(find-file (getenv "FILE"))
(with-current-buffer (let ((inhibit-message t)) (compile (concat compile-command (getenv "FLAGS"))))
  (while compilation-in-progress
    (let ((inhibit-message t)) (accept-process-output nil 0.1)))
  (compilation--ensure-parse (point-max))
  (goto-char (point-min))
  (while (not (eobp))
    (when-let* ((found (get-text-property (point) 'compilation-message))
                (place (compilation--message->loc found)))
      (princ (format "%d|%s|%s|%s\n" (compilation--message->type found)
                     (file-name-nondirectory (caar (compilation--loc->file-struct place)))
                     (compilation--loc->line place) (compilation--loc->col place))))
    (forward-line)))
LISP

# An interactive Emacs sets TERM in this way; one in batch mode does not.
messages() {
    run env TERM=dumb FILE="$1" FLAGS=" ${2:-}" emacs -Q --batch -l init.el -l list.el
}

faulty_function f >a.c
messages a.c
check "the finding is a warning at its place" printed '^1\|a.c\|6\|12$'
check "nothing else is a warning or an error" printed_times 1 '^[12]\|'
messages a.c -fplugin-arg-dfa-error=all
check "an error keeps its severity" printed '^2\|a.c\|6\|12$'

echo 'int f(int c) { return c; }' >clean.c
messages clean.c '-fplugin-arg-dfa-stats -fplugin-arg-dfa-version'
check "statistics and versions are no messages" silent
