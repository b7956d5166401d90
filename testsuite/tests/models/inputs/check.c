/*
 * check names MODELS...           prints the name of each model
 * check bind LIBRARY MODELS...    binds each to its declaration: see declared.h
 * check probe LIBRARY MODELS...   runs the probes in the current folder
 *
 * Lines of output are `bound NAME`, `provoked NAME OUTCOME OUTCOMES` and `wrong NAME WHY`.
 * Of several models with one name, the last counts.
 */
#include "compare.h"
#include "declared.h"
#include "probe.h"
#include "summary/bind/library.h"

enum {
    MOST_CALLS = 512,
    RUNS = 3
};

static const uint8_t poisons[RUNS] = {0xa5, 0xc3, 0x9e};

static void (*const groups[])(void) = {
    probe_memory,    probe_strings, probe_wide_text,  probe_numbers,   probe_time,
    probe_streams,   probe_formats, probe_endings,    probe_files,     probe_folders,
    probe_transfers, probe_control, probe_sockets,    probe_addresses, probe_processes,
    probe_signals,   probe_threads, probe_exhaustion, probe_fortified};

struct site {
    const char *function, *file;
    int line;
    int64_t arguments[MOST_ARGUMENTS];
};

/* Outlives the processes that run one group. */
struct shared {
    struct site site;
    bool is_pending;                             /* that call has not returned */
    uint8_t doubted_runs[MOST_CALLS][POOL_SIZE]; /* by call and by byte */
};

static struct arena arena;
static struct user_models models;
static struct shared *shared;
static uint32_t call_count;
static int report;

static void report_wrong(const char *why)
{
    const struct site *site = &shared->site;
    dprintf(report, "wrong %s %s (%s:%d)\n", site->function, why, site->file, site->line);
}

static const struct model_entry *entry_named(const char *name)
{
    for (uint32_t nth = models.entries.list.count; nth--;)
        if (strcmp(models.entries.list.items[nth].name, name) == 0)
            return &models.entries.list.items[nth];
    return NULL;
}

static bool bind_call(const struct site *site, struct call *call)
{
    const struct model_entry *entry = entry_named(site->function);
    struct model *model = ARENA_NEW(&arena, struct model, 1);
    struct model_error error;
    struct signature *signature = &call->signature;
    if (!entry || !declared_signature(site->function, signature) ||
        model_bind(&arena, entry, signature, model, &error) != MODEL_BOUND)
        return false;
    call->summary = &model->summary;
    call->argument_count = MOST_ARGUMENTS;
    memcpy(call->arguments, site->arguments, sizeof call->arguments);
    for (uint32_t nth = 0; nth < signature->parameter_count; nth++) {
        struct ir_scalar type = signature->types->facts(signature->parameters[nth]).scalar;
        if (scalar_is_exact(type))
            call->arguments[nth] = scalar_wrap(type, call->arguments[nth]);
    }
    return true;
}

/* The first outcome that fits with the fewest doubts, or IR_NONE. */
static uint32_t best_outcome(const struct call *call, struct verdict *verdict, const char **why)
{
    uint32_t best = IR_NONE, fewest = UINT32_MAX;
    *why = call->has_returned ? "no outcome has its result" : "it does not return";
    for (uint32_t nth = call->summary->outcomes.count; nth--;) {
        compare_outcome(call, nth, verdict);
        if (verdict->mismatch)
            *why = verdict->mismatch;
        else if (verdict->is_candidate && verdict->doubt_count <= fewest) {
            best = nth;
            fewest = verdict->doubt_count;
        }
    }
    return best;
}

/* A byte that holds each poison in turn does not hold it by chance. */
static void settle_doubts(const struct verdict *verdict, uint8_t *doubted_runs)
{
    enum doubt proven = DOUBT_NONE;
    for (size_t at = 0; verdict->doubt_count && at < pool.used; at++)
        if (verdict->doubts[at] && ++doubted_runs[at] == RUNS)
            proven = verdict->doubts[at];
    if (proven)
        report_wrong(proven == DOUBT_NOT_WRITTEN ? "it leaves unset what the model sets"
                                                 : "it does without a value that the model needs");
}

static void judge(struct call call)
{
    static struct verdict verdict;
    const char *why = "it has no model that binds";
    shared->is_pending = false;
    if (++call_count == MOST_CALLS)
        abort();
    uint32_t best = bind_call(&shared->site, &call) ? best_outcome(&call, &verdict, &why) : IR_NONE;
    if (best == IR_NONE) {
        report_wrong(why);
        return;
    }
    compare_outcome(&call, best, &verdict);
    settle_doubts(&verdict, shared->doubted_runs[call_count]);
    for (size_t nth = 0; nth < pool.block_count; nth++)
        pool.blocks[nth].is_kept |= verdict.is_handed_over[nth];
    dprintf(report, "provoked %s %u %u\n", shared->site.function, best,
            call.summary->outcomes.count);
}

void probe_before(const char *function, const char *file, int line, const int64_t *arguments)
{
    shared->site = (struct site){function, file, line, {0}};
    shared->is_pending = true;
    memcpy(shared->site.arguments, arguments, sizeof shared->site.arguments);
    memcpy(pool.before, pool.bytes, pool.used);
    errno = ERRNO_BEFORE;
}

void probe_after(int64_t result)
{
    judge((struct call){.result = result, .errno_after = errno, .has_returned = true});
}

bool probe_in_child(void)
{
    memcpy(pool.before, pool.bytes, pool.used);
    pid_t child = fork();
    if (child == 0)
        return true;
    waitpid(child, NULL, 0);
    if (shared->is_pending)
        judge((struct call){.has_returned = false});
    return false;
}

/* Leaves the process with no file but its own, no core dump, and a minute to live. */
static void enter_new_folder(void)
{
    char folder[] = "probe-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0 || symlink("file", "link") != 0 ||
        write(creat("file", 0600), "12 abc\nxyz", 10) != 10 || !freopen("file", "r", stdin) ||
        !freopen("output", "w", stdout) || !freopen("errors", "w", stderr))
        abort();
    setenv("TZ", "UTC0", true);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    alarm(60);
}

static void run_group(void (*group)(void))
{
    shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    for (unsigned run = 0; run < RUNS; run++) {
        int status = -1;
        pid_t child = fork();
        if (child == 0) {
            enter_new_folder();
            pool_open(poisons[run]);
            group();
            _exit(0);
        }
        waitpid(child, &status, 0);
        if (status != 0 || shared->is_pending)
            report_wrong("the probes ended at or after this call");
    }
    munmap(shared, sizeof *shared);
}

static void bind_all(void)
{
    ARRAY_EACH (entry, models.entries.list) {
        struct signature signature;
        struct model model;
        struct model_error error;
        if (entry != entry_named(entry->name) || !declared_signature(entry->name, &signature))
            continue;
        if (model_bind(&arena, entry, &signature, &model, &error) == MODEL_BOUND)
            printf("bound %s\n", entry->name);
        else
            printf("wrong %s %s\n", entry->name, error.message);
    }
}

int main(int argc, char **argv)
{
    if (argc < 3)
        errx(2, "too few arguments");
    bool is_listing = strcmp(argv[1], "names") == 0;
    if (!is_listing && !declared_open(&arena, argv[2]))
        errx(2, "%s has no debugging information", argv[2]);
    for (int nth = is_listing ? 2 : 3; nth < argc; nth++) {
        const char *problem = user_models_read(&arena, &models, argv[nth]);
        if (problem)
            errx(2, "%s", problem);
    }
    report = dup(STDOUT_FILENO);
    if (is_listing)
        ARRAY_EACH (entry, models.entries.list)
            puts(entry->name);
    else if (strcmp(argv[1], "bind") == 0)
        bind_all();
    else
        for (size_t nth = 0; nth < COUNT_OF(groups); nth++)
            run_group(groups[nth]);
    return 0;
}
