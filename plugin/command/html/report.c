#include "command/html/report.h"

#include <sys/stat.h>

#include "command/base/messages.h"
#include "command/html/extent.h"
#include "command/html/findings.h"
#include "command/html/listing.h"
#include "command/html/skipped.h"
#include "command/results/place.h"
#include "support/text.h"

enum {
    MOST_SOURCE_MIB = 32
};

/* html.mk makes these from the files beside this one. */
extern const unsigned char html_page_html[], html_page_css[], html_page_js[];

/* By this a later run knows the file as one that it may replace. */
static const char page_start[] = "<!DOCTYPE html>\n<!-- A report of dfa check. -->\n";

struct page {
    struct arena *arena;
    struct text_builder text;
};

static void append(struct page *page, const char *text)
{
    text_append_string(page->arena, &page->text, text);
}

/* With no `<` in it, nothing in the data can end its element. */
static int append_json(const char *bytes, size_t size, void *context)
{
    struct page *page = context;
    const char *end = bytes + size;
    for (const char *angle; (angle = memchr(bytes, '<', (size_t)(end - bytes)));
         bytes = angle + 1) {
        text_append(page->arena, &page->text, bytes, (size_t)(angle - bytes));
        append(page, "\\u003c");
    }
    text_append(page->arena, &page->text, bytes, (size_t)(end - bytes));
    return 0;
}

/* The browser parses such an element only when the script asks for it. Releases `data`. */
static void append_data(struct page *page, const char *id, json_t *data)
{
    append(page, arena_format(page->arena, "<script type=\"application/json\" id=\"%s\">", id));
    (void)json_dump_callback(data, append_json, page, JSON_COMPACT);
    append(page, "</script>\n");
    json_decref(data);
}

/* Also completes the file's places, so that only one source is in memory at a time. */
static json_t *source_data(struct arena *scratch, const struct html_file *file)
{
    const size_t most_bytes = (size_t)MOST_SOURCE_MIB << 20;
    struct bytes text;
    const char *problem = file_read_start(scratch, file->path, most_bytes + 1, &text);
    if (!problem && text.size > most_bytes)
        problem = arena_format(scratch, "it is larger than %d MiB", MOST_SOURCE_MIB);
    if (problem)
        return json_pack("{ss}", "problem", text_printable(scratch, problem));
    const struct source *source = source_scan(scratch, text);
    ARRAY_EACH (place, file->places) {
        html_mark_skipped(source, *place);
        html_widen_to_parentheses(source, *place);
    }
    return json_pack("{so}", "lines", html_listing(scratch, source));
}

static struct bytes page_for(struct arena *arena, const json_t *run)
{
    struct page page = {.arena = arena};
    append(&page, page_start);
    append(&page, (const char *)html_page_html);
    append(&page, arena_format(arena, "<style>\n%s</style>\n", html_page_css));
    struct html_findings findings = html_findings_read(arena, run);
    for (uint32_t nth = 0; nth < findings.files.count; nth++) {
        struct arena scratch = {0};
        append_data(&page, arena_format(arena, "source-%u", nth),
                    source_data(&scratch, &findings.files.items[nth]));
        arena_release(&scratch);
    }
    append_data(&page, "report", findings.data);
    append(&page, arena_format(arena, "<script>\n%s</script>\n", html_page_js));
    return (struct bytes){page.text.data, page.text.size};
}

static bool may_replace(struct arena *arena, const char *path)
{
    struct stat status;
    struct bytes start;
    if (lstat(path, &status) != 0)
        return true;
    return S_ISREG(status.st_mode) && !file_read_start(arena, path, strlen(page_start), &start) &&
           strcmp(start.data, page_start) == 0;
}

const char *html_report_write(struct arena *arena, const json_t *sarif_log, const char *directory)
{
    const char *path = path_joined(arena, directory, "index.html");
    const json_t *run = json_at(sarif_log, "runs/0");
    const char *problem;
    if (!json_is_array(json_object_get(run, "results")))
        problem = "the SARIF log has no results";
    else if (!may_replace(arena, path))
        problem = "it is there already, and is not a report; choose another folder";
    else
        problem = file_replace(arena, path, page_for(arena, run));
    return cannot(arena, "write", path, problem);
}
