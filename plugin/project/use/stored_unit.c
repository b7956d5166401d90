#include "project/use/stored_unit.h"

#include "project/details.h"
#include "project/load/stored_host.h"
#include "project/use/join.h"

struct stored_unit {
    struct joint joint;
    struct ir_unit unit;
    struct store store;
    struct unit_details details;
    struct table symbol_numbers; /* by declaration, from 1 */
    struct host stored_host, host;
    bool (*test)(const struct ir_unit *unit, void *data);
    void *data;
    bool passes;
};

/* Neither a host nor a linkage has state of its own. */
static struct stored_unit *current;

static _Noreturn void give_up(void)
{
    longjmp(current->joint.loader.on_damage, 1);
}

static struct symbol symbol_of(struct arena *arena, host_handle declaration)
{
    (void)arena;
    uint32_t number = table_find(&current->symbol_numbers, (uintptr_t)declaration);
    return number ? current->details.symbols.items[number - 1] : (struct symbol){0};
}

static struct shape shape(host_handle type)
{
    const uint64_t *key = stored_object(type);
    if (key && !load_shape(&current->joint.loader, *key))
        give_up();
    return current->stored_host.shape(type);
}

/* The compiler cannot read an address either, nor more of another unit's constant. */
static bool read_constant(host_handle variable, int64_t offset, struct ir_scalar type,
                          int64_t *value)
{
    if (current->stored_host.read_constant(variable, offset, type, value))
        return true;
    const struct stored_declaration *stored = stored_object(variable);
    const struct stored_global *global = stored ? stored->global : NULL;
    if (!global || (table_find(&current->symbol_numbers, (uintptr_t)variable) && offset >= 0 &&
                    offset < global->size && (global->is_partial || type.kind != SCALAR_POINTER)))
        give_up();
    return false;
}

static bool returns_type_of(host_handle function, host_handle variable)
{
    (void)function;
    (void)variable;
    give_up();
}

static host_location locate(host_location start, struct source_position position, int length)
{
    (void)start;
    (void)position;
    (void)length;
    give_up();
}

static const char *input_charset(void)
{
    return NULL;
}

static void run_test(void *data)
{
    struct stored_unit *own = data;
    own->host = own->stored_host = *own->unit.host;
    own->host.shape = shape;
    own->host.read_constant = read_constant;
    own->host.returns_type_of = returns_type_of;
    own->host.locate = locate;
    own->host.input_charset = input_charset;
    own->unit.host = &own->host;
    own->passes = own->test(&own->unit, own->data);
}

static bool find_record(struct loader *loader, uint64_t key, struct record *record)
{
    enum record_status status = store_find(((struct joint *)loader)->own, key, record);
    if (status == RECORD_DAMAGED)
        give_up();
    return status == RECORD_FOUND;
}

static const struct ir_function *find_function(struct loader *loader, uint64_t definition)
{
    return loader_recall(loader, definition);
}

static void load_function(struct loader *loader, struct stored_function *stored,
                          const struct function_details *details)
{
    uint32_t first = loader->locations.count;
    load_body(stored);
    number_dispatches(loader->unit, &stored->function);
    stored->positions = details->positions;
    loader->locations.count = first;
    for (uint32_t nth = 0; nth < details->locations.count; nth++) {
        const struct location_details *each = &details->locations.items[nth];
        if (each->var)
            stored->function.vars[each->var - 1].location = loader->first_location + first + nth;
        *ARRAY_PUSH(&loader->unit->arena, loader->locations) = (struct stored_location){
            stored, nth, first + each->rank, each->in_macro, each->in_macro_body, 0};
    }
}

static void note_symbol(struct stored_unit *own, uint32_t *count, host_handle declaration)
{
    ++*count;
    if (declaration)
        *table_slot(&own->unit.arena, &own->symbol_numbers, (uintptr_t)declaration) = *count;
}

static void load_code(struct stored_unit *own, const struct manifest *manifest)
{
    struct loader *loader = &own->joint.loader;
    uint32_t symbols = 0;
    own->unit.address_type = (struct ir_scalar){SCALAR_POINTER, manifest->address_bits, 0};
    loader_know_globals(loader, NULL);
    ARRAY_EACH (definition, manifest->definitions)
        load_own_function(loader, *definition);
    ARRAY_EACH (key, own->details.globals) {
        host_handle declaration = NULL;
        load_global(loader, *key, &declaration);
        note_symbol(own, &symbols, declaration);
    }
    ARRAY_EACH (key, own->details.callees)
        note_symbol(own, &symbols, load_callee(loader, *key)->declaration);
    ARRAY_EACH (function, own->unit.functions) {
        note_symbol(own, &symbols, (*function)->declaration);
        load_function(loader, (struct stored_function *)*function,
                      &own->details.functions.items[(*function)->id]);
    }
}

/* The join then takes all this for the compiler's, and loads its own copy of what it needs. */
static bool load_unit(struct stored_unit *own)
{
    struct loader *loader = &own->joint.loader;
    if (setjmp(loader->on_damage))
        return false;
    struct manifest manifest = {0};
    struct codec codec = loader_read(loader, key_for(KEY_MANIFEST, 0));
    code_manifest(&codec, &manifest);
    codec = loader_read(loader, key_for(KEY_DETAILS, 0));
    code_details(&codec, &own->details);
    if (own->details.needs_compiler)
        return false;
    load_code(own, &manifest);
    loader->object_numbers = loader->global_numbers = (struct table){0};
    loader->global_records.count = loader->callee_symbols.count = 0;
    return true;
}

bool stored_unit_passes(const char *unit_file, const struct index *index, const char *receipt,
                        bool (*test)(const struct ir_unit *unit, void *data), void *data)
{
    struct linkage linkage = {.symbol = symbol_of};
    struct stored_unit own = {.joint = {.loader = {.unit = &own.unit,
                                                   .first_location = 1,
                                                   .location_limit = UINT32_MAX,
                                                   .find = find_record,
                                                   .function_of = find_function},
                                        .index = index,
                                        .own = &own.store,
                                        .linkage = &linkage,
                                        .keeps_answers = true},
                              .test = test,
                              .data = data};
    if (store_open(&own.store, STORE_UNIT, unit_file))
        return false;
    current = &own;
    bool is_loaded = load_unit(&own);
    linkage.source = own.details.source;
    bool passes = is_loaded && work_with_index(&own.joint, run_test, &own) && own.passes &&
                  !receipt_write(&own.unit.arena, &own.joint.answers, receipt);
    current = NULL;
    joint_release(&own.joint);
    arena_release(&own.unit.arena);
    store_close(&own.store);
    return passes;
}
