#include "reports.h"

struct bytes bytes_of(const char *text)
{
    return (struct bytes){text, strlen(text)};
}

struct report report_about(struct arena *arena, struct bytes text)
{
    struct report report = {.arena = arena, .sources.arena = arena};
    struct source *source = source_scan(arena, text);
    source->path = SAMPLE_FILE;
    *ARRAY_PUSH(arena, report.sources.sources) = source;
    return report;
}

struct report_entry *report_warning(struct report *report, enum check_id check, int line,
                                    const char *subject)
{
    struct finding *finding = ARENA_NEW(report->arena, struct finding, 1);
    *finding = (struct finding){
        .check = check, .message = subject, .subject = subject, .caret_word = subject};
    struct source_position position = {SAMPLE_FILE, line, 1};
    struct report_entry *entry = ARRAY_PUSH(report->arena, report->entries);
    *entry = (struct report_entry){.finding = finding,
                                   .level = REPORT_WARNING,
                                   .holder = {"f", "f", "f"},
                                   .origin = {"f", "f", "f"},
                                   .caret = position,
                                   .statement = position,
                                   .spelling = position,
                                   .rank = (uint32_t)line};
    return entry;
}
