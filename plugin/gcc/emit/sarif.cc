// Writes a unit's findings as SARIF 2.1.0, with GCC's JSON classes.
#include "gcc/emit/reporter.h"

#include "support/version.h"

extern "C" {
#include "output/fingerprint.h"
#include "output/sarif/sarif_names.h"
}

namespace
{

// Each JSON value owns its members.
json::object *object_with(const char *key, json::value *member)
{
    auto *object = new json::object;
    object->set(key, member);
    return object;
}

json::array *array_with(json::value *element)
{
    auto *array = new json::array;
    array->append(element);
    return array;
}

json::value *number(long value)
{
    return new json::integer_number(value);
}

struct log_builder {
    report *findings;
    const char *directory;
    bool is_for_command;

    arena *memory() const
    {
        return findings->arena;
    }

    // GCC's printer would let control characters and malformed UTF-8 through.
    json::value *string(const char *text) const
    {
        return new json::string(text_printable(memory(), text));
    }

    json::value *message(const char *text) const
    {
        return object_with("text", string(sarif_message_text(memory(), text)));
    }

    json::value *rule_id(check_id check) const
    {
        return string(arena_format(memory(), "dfa-%s", check_info(check)->name));
    }

    json::value *rule(check_id check) const;
    json::value *tool() const;
    json::value *region(source_extent extent) const;
    json::object *location(source_extent extent) const;
    json::object *location(const finding_event &event) const;
    json::value *code_flow(const report_entry &entry) const;
    json::value *related_locations(const report_entry &entry) const;
    json::value *fingerprints(const report_entry &entry) const;
    json::value *example(const finding_example &solved) const;
    json::value *result(const report_entry &entry) const;
    json::value *comments(ignore_state state) const;
    json::value *command_properties() const;
    json::value *log() const;
};

json::value *log_builder::rule(check_id check) const
{
    const auto *info = check_info(check);
    json::array *tags = array_with(string(info->is_default ? "correctness" : "maintainability"));
    if (info->cwe)
        tags->append(string(arena_format(memory(), "external/cwe/cwe-%d", info->cwe)));
    json::object *rule = object_with("id", rule_id(check));
    rule->set("shortDescription", message(info->summary));
    rule->set("fullDescription", message(info->description));
    rule->set("help", message(info->help));
    rule->set("properties", object_with("tags", tags));
    return rule;
}

// Every log lists every rule, so a ruleIndex still holds once logs are merged.
json::value *log_builder::tool() const
{
    auto *rules = new json::array;
    for (int check = 0; check < CHECK_COUNT; check++)
        rules->append(rule((check_id)check));
    json::object *driver = object_with("name", string("dfa"));
    driver->set("version", string(DFA_VERSION));
    driver->set("rules", rules);
    return object_with("driver", driver);
}

json::value *log_builder::region(source_extent extent) const
{
    const source *text = source_open(&findings->sources, extent.first.file);
    source_position first = extent.first, last = extent.last;
    json::object *region = object_with("startLine", number(first.line));
    if (first.column > 0)
        region->set("startColumn", number(source_character_column(text, first.line, first.column)));
    if (first.column > 0 && last.column > 0) {
        region->set("endLine", number(last.line));
        region->set("endColumn", number(source_character_column(text, last.line, last.column + 1)));
    }
    return region;
}

json::object *log_builder::location(source_extent extent) const
{
    if (!extent.first.file)
        return new json::object;
    sarif_artifact_name name = is_for_command
                                   ? sarif_artifact_below(memory(), nullptr, extent.first.file)
                                   : sarif_artifact(memory(), directory, extent.first.file);
    json::object *artifact = object_with("uri", string(name.uri));
    if (name.is_relative)
        artifact->set("uriBaseId", string("%SRCROOT%"));
    json::object *physical = object_with("artifactLocation", artifact);
    if (extent.first.line > 0)
        physical->set("region", region(extent));
    return object_with("physicalLocation", physical);
}

json::object *log_builder::location(const finding_event &event) const
{
    json::object *place = location(extent_for_user(event.location));
    place->set("message", message(event.text));
    return place;
}

json::value *log_builder::code_flow(const report_entry &entry) const
{
    auto *steps = new json::array;
    for (uint32_t nth = 0; nth < entry.finding->path.count; nth++) {
        finding_event event = report_path_event(&entry, nth);
        json::object *step = object_with("location", location(event));
        step->set("nestingLevel", number(event.depth));
        steps->append(step);
    }
    return object_with("threadFlows", array_with(object_with("locations", steps)));
}

// The schema wants these to differ from each other, which their ids see to.
json::value *log_builder::related_locations(const report_entry &entry) const
{
    auto *locations = new json::array;
    long count = 0;
    auto add = [&](const finding_event &note) {
        json::object *place = location(note);
        place->set("id", number(++count));
        locations->append(place);
    };
    if (entry.finding->example.text)
        add({entry.location, entry.function, 0, entry.finding->example.text});
    if (entry.finding->declaration)
        add(declaration_note(memory(), entry.finding));
    ARRAY_EACH (note, entry.finding->notes)
        add(*note);
    if (is_for_command && entry.has_wrong_ignore)
        add(wrong_ignore_note(memory(), entry));
    return locations;
}

json::value *log_builder::fingerprints(const report_entry &entry) const
{
    sarif_fingerprints texts = sarif_fingerprints_of(memory(), directory, &entry);
    json::object *both = object_with("dfaFinding/v1", string(texts.v1));
    both->set("dfaFinding/v2", string(texts.v2));
    return both;
}

// The values are strings, since many readers of JSON round numbers of 64 bits.
json::value *log_builder::example(const finding_example &solved) const
{
    static const char *const kinds[] = {"parameter", "memory", "result"};
    auto *values = new json::array;
    ARRAY_EACH (given, solved.values) {
        json::object *value = object_with("kind", string(kinds[given->source]));
        value->set("name", string(given->name));
        value->set("value", string(given->value));
        value->set("location", location(extent_for_user(given->location)));
        values->append(value);
    }
    json::object *example = object_with("values", values);
    example->set("isComplete", new json::literal(solved.is_complete));
    return example;
}

json::value *log_builder::result(const report_entry &entry) const
{
    const finding *found = entry.finding;
    json::object *place = location(entry.extent);
    json::object *function = object_with("name", string(entry.holder.plain_name));
    function->set("fullyQualifiedName", string(entry.holder.qualified_name));
    function->set("kind", string("function"));
    place->set("logicalLocations", array_with(function));

    json::object *result = object_with("ruleId", rule_id(found->check));
    result->set("ruleIndex", number(found->check));
    result->set("level", string(entry.level == REPORT_ERROR ? "error" : "warning"));
    result->set("message", message(report_message(memory(), found)));
    result->set("locations", array_with(place));
    result->set("relatedLocations", related_locations(entry));
    result->set("partialFingerprints", fingerprints(entry));
    if (found->path.count)
        result->set("codeFlows", array_with(code_flow(entry)));
    if (found->example.is_solved)
        result->set("properties", object_with("example", example(found->example)));
    return result;
}

json::value *log_builder::comments(ignore_state state) const
{
    auto *locations = new json::array;
    ARRAY_EACH (comment, findings->ignore_comments)
        if (comment->state == state)
            locations->append(location(source_extent{comment->position, comment->position}));
    return locations;
}

json::value *log_builder::command_properties() const
{
    auto *records = new json::array;
    ARRAY_EACH (id, findings->used_records)
        records->append(string(fingerprint_text(memory(), *id)));
    json::object *properties = object_with(SARIF_USED_RECORDS, records);
    properties->set(SARIF_OBEYED_COMMENTS, comments(IGNORE_OBEYED));
    properties->set(SARIF_IDLE_COMMENTS, comments(IGNORE_IDLE));
    properties->set(SARIF_MISTYPED_COMMENTS, comments(IGNORE_MISTYPED));
    return properties;
}

json::value *log_builder::log() const
{
    auto *results = new json::array;
    ARRAY_EACH (entry, findings->entries)
        if (entry->level != REPORT_HIDDEN)
            results->append(result(*entry));
    json::object *run = object_with("tool", tool());
    run->set("columnKind", string("unicodeCodePoints"));
    run->set("results", results);
    if (is_for_command)
        run->set("properties", command_properties());
    json::object *log = object_with("version", string("2.1.0"));
    log->set("$schema", string("https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/"
                               "schemas/sarif-schema-2.1.0.json"));
    log->set("runs", array_with(run));
    return log;
}

} // namespace

void remove_sarif(const char *directory)
{
    arena memory = {};
    unlink(sarif_log_path(&memory, directory, main_input_filename, dump_base_name));
    arena_release(&memory);
}

const char *write_sarif(report *findings, const options &chosen)
{
    arena *memory = findings->arena;
    const char *directory = chosen.sarif_directory, *command = chosen.command_folder;
    // The place of the command's cache must not show in fingerprints.
    const char *naming_directory = command ? path_joined(memory, command, "sarif") : directory;
    json::value *log = log_builder{findings, naming_directory, command != nullptr}.log();
    pretty_printer printer;
    print_json(*log, &printer);
    pp_newline(&printer);
    delete log;

    const char *path = command
                           ? path_joined(memory, directory, SARIF_COMMAND_LOG)
                           : sarif_log_path(memory, directory, main_input_filename, dump_base_name);
    const char *text = pp_formatted_text(&printer);
    const char *problem = file_replace(memory, path, {text, strlen(text)});
    return problem ? arena_format(memory, "cannot write " QUOTED("%s") ": %s", path, problem)
                   : nullptr;
}
