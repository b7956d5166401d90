/* A Valgrind tool that only counts instructions. It calls no helper, unlike Cachegrind. */
#include "pub_tool_basics.h"

#include "pub_tool_libcprint.h"
#include "pub_tool_options.h"
#include "pub_tool_tooliface.h"

static ULong total;

static void add_to_total(IRSB *block, ULong count)
{
    IRExpr *address = mkIRExpr_HWord((HWord)&total);
    IRTemp before = newIRTemp(block->tyenv, Ity_I64), after = newIRTemp(block->tyenv, Ity_I64);
    addStmtToIRSB(block, IRStmt_WrTmp(before, IRExpr_Load(Iend_LE, Ity_I64, address)));
    addStmtToIRSB(block, IRStmt_WrTmp(after, IRExpr_Binop(Iop_Add64, IRExpr_RdTmp(before),
                                                          IRExpr_Const(IRConst_U64(count)))));
    addStmtToIRSB(block, IRStmt_Store(Iend_LE, address, IRExpr_RdTmp(after)));
}

static IRSB *instrument(VgCallbackClosure *closure, IRSB *original, const VexGuestLayout *layout,
                        const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word,
                        IRType host_word)
{
    IRSB *block = deepCopyIRSBExceptStmts(original);
    ULong pending = 0;
    for (Int nth = 0; nth < original->stmts_used; nth++) {
        IRStmt *statement = original->stmts[nth];
        pending += statement->tag == Ist_IMark;
        if (statement->tag == Ist_Exit && pending) {
            add_to_total(block, pending);
            pending = 0;
        }
        addStmtToIRSB(block, statement);
    }
    if (pending)
        add_to_total(block, pending);
    return block;
}

static void start(void)
{
    /* Otherwise Valgrind runs both sides of a short `&&` ahead of the test. */
    VG_(clo_vex_control).guest_chase = False;
}

static void finish(Int status)
{
    VG_(printf)("\ninstructions: %llu\n", total);
}

static void describe(void)
{
    VG_(details_name)("counter");
    VG_(details_description)("counts instructions");
    VG_(details_copyright_author)("");
    VG_(details_bug_reports_to)("");
    VG_(basic_tool_funcs)(start, instrument, finish);
}

VG_DETERMINE_INTERFACE_VERSION(describe)
