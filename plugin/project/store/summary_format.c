#include "project/store/ir_format.h"

static void code_span(struct codec *codec, struct span *span)
{
    CODE(codec, span->low);
    CODE(codec, span->high);
}

static void code_place(struct ir_codec *coder, struct place *place)
{
    struct codec *codec = &coder->codec;
    CODE(codec, place->root);
    CODE(codec, place->depth);
    CODE(codec, place->offset);
    CODE(codec, place->size);
    CODE(codec, place->link);
    if (place->root == ROOT_GLOBAL)
        coder->references->global(coder, &place->number);
    else
        CODE(codec, place->number);
}

static void code_amount(struct ir_codec *coder, const struct amount **optional)
{
    struct codec *codec = &coder->codec;
    struct amount *amount = code_optional(codec, *optional, sizeof *amount);
    *optional = amount;
    if (!amount)
        return;
    code_place(coder, &amount->factor);
    code_place(coder, &amount->cofactor);
    CODE(codec, amount->scale);
    CODE(codec, amount->addend);
    CODE(codec, amount->is_length);
}

static void code_source(struct ir_codec *coder, struct value_source *source)
{
    struct codec *codec = &coder->codec;
    CODE(codec, source->kind);
    CODE(codec, source->or_other);
    code_span(codec, &source->range);
    code_place(coder, &source->place);
    code_amount(coder, &source->amount);
}

static void code_outcome(struct ir_codec *coder, struct outcome *outcome)
{
    struct codec *codec = &coder->codec;
    CODE_ARRAY(codec, outcome->when);
    ARRAY_EACH (condition, outcome->when) {
        code_place(coder, &condition->place);
        code_span(codec, &condition->range);
        CODE(codec, condition->mask);
    }
    code_source(coder, &outcome->gives);
    CODE(codec, outcome->ending);
    CODE(codec, outcome->cause);
    CODE(codec, outcome->is_inexact);
}

static void code_need(struct ir_codec *coder, struct need *need)
{
    static const struct ir_instr placeholder = {.op = IR_BARRIER, .dest = IR_NONE};
    struct codec *codec = &coder->codec;
    code_place(coder, &need->place);
    code_span(codec, &need->allowed);
    code_amount(coder, &need->bytes);
    CODE(codec, need->outcomes);
    CODE(codec, need->kind);
    CODE(codec, need->is_conditional);
    if (code_number(codec, need->site != NULL) && codec->is_reading)
        need->site = &placeholder;
}

static void code_effect(struct ir_codec *coder, struct effect *effect)
{
    struct codec *codec = &coder->codec;
    code_place(coder, &effect->place);
    code_amount(coder, &effect->bytes);
    code_source(coder, &effect->value);
    CODE(codec, effect->outcomes);
    CODE(codec, effect->set_in);
    CODE(codec, effect->born_in);
    CODE(codec, effect->kind);
}

void code_summary(struct ir_codec *coder, struct summary *summary)
{
    struct codec *codec = &coder->codec;
    CODE_ARRAY(codec, summary->outcomes);
    ARRAY_EACH (outcome, summary->outcomes)
        code_outcome(coder, outcome);
    CODE_ARRAY(codec, summary->needs);
    ARRAY_EACH (need, summary->needs)
        code_need(coder, need);
    CODE_ARRAY(codec, summary->effects);
    ARRAY_EACH (effect, summary->effects)
        code_effect(coder, effect);
    CODE(codec, summary->described);
    CODE(codec, summary->returning);
    CODE(codec, summary->reach);
    CODE(codec, summary->is_incomplete);
}

void code_sites(struct ir_codec *coder, struct summary *summary, const struct ir_function *body)
{
    struct codec *codec = &coder->codec;
    ARRAY_EACH (need, summary->needs) {
        if (!need->site)
            continue;
        need->site =
            body->instrs + code_number(codec, codec->is_reading ? 0 : need->site - body->instrs);
        struct need *via = code_optional(codec, need->via, sizeof *via);
        need->via = via;
        if (via)
            code_need(coder, via);
    }
}
