#include "output/options.h"
#include "finding/catalog.h"
#include "unit.h"

static struct arena arena;

static struct options with(struct options options, const char *name, const char *value)
{
    CHECK(!options_apply(&arena, &options, name, value));
    return options;
}

static const struct option_error *error_of(const char *name, const char *value)
{
    static const struct option_error none = {.message = ""};
    struct options options = options_default();
    const struct option_error *error = options_apply(&arena, &options, name, value);
    return error ? error : &none;
}

static bool offers(const struct option_error *error, const char *name)
{
    ARRAY_EACH (choice, error->choices)
        if (strcmp(*choice, name) == 0)
            return true;
    return false;
}

TEST(later_options_override_earlier_ones)
{
    struct options options = with(options_default(), "disable", "all");
    options = with(options, "enable", "overflow,dead-store,shift-count");
    options = with(options, "disable", "shift-count");
    CHECK_EQUAL(options.checks.enabled, 1 << CHECK_OVERFLOW | 1 << CHECK_DEAD_STORE);
    CHECK(!options.is_off);

    options = with(with(options, "error", "all"), "no-error", "overflow");
    CHECK_EQUAL(options.errors, ALL_CHECKS & ~(1U << CHECK_OVERFLOW));
    CHECK_EQUAL(options.never_errors, 1 << CHECK_OVERFLOW);
    CHECK_EQUAL(with(options, "error", "overflow").never_errors, 0);
}

TEST(error_turns_on_only_the_checks_that_it_names)
{
    CHECK(!check_in(default_checks(), CHECK_DEAD_STORE));
    CHECK_EQUAL(with(options_default(), "error", "all").checks.enabled, default_checks());
    CHECK_EQUAL(with(options_default(), "error", "dead-store").checks.enabled,
                default_checks() | 1 << CHECK_DEAD_STORE);
}

TEST(a_check_may_be_named_as_its_tag_names_it)
{
    CHECK_EQUAL(with(options_default(), "error", "dfa-overflow").errors, 1 << CHECK_OVERFLOW);
    CHECK(error_of("error", "dfa-")->unknown);
}

TEST(a_bare_disable_turns_the_plugin_off)
{
    CHECK(with(options_default(), "disable", NULL).is_off);
    CHECK(strstr(error_of("disable", "")->message, "needs a value"));
}

TEST(dump_options_fill_the_settings)
{
    struct options options = with(options_default(), "dump", "cfg,busy");
    options = with(with(options, "dump", "uninit"), "dump-format", "dot");
    options = with(with(options, "dump-dir", "out"), "dump-function", "main");
    CHECK_EQUAL(options.dump.topics, 1 << DUMP_CFG | 1 << DUMP_BUSY | 1 << DUMP_UNINIT);
    CHECK_EQUAL(options.dump.format, DUMP_DOT);
    CHECK(strcmp(options.dump.directory, "out") == 0);
    CHECK(strcmp(options.dump.function, "main") == 0);
}

TEST(an_unknown_name_comes_with_the_valid_ones)
{
    const struct option_error *error = error_of("enable", "overflow,overflo");
    CHECK(error->unknown && strcmp(error->unknown, "overflo") == 0);
    CHECK(offers(error, "overflow") && offers(error, "all") && !offers(error, "strict"));
    CHECK(offers(error_of("strct", NULL), "strict"));
    CHECK(offers(error_of("dump", "live"), "liveness"));
    CHECK(offers(error_of("dump-format", "xml"), "json"));
    CHECK(error_of("enable", "overflow,")->unknown);
}

TEST(values_must_be_there_exactly_when_wanted)
{
    CHECK(strstr(error_of("strict", "no")->message, "takes no value"));
    CHECK(strstr(error_of("baseline", NULL)->message, "baseline=FILE"));
    CHECK(strstr(error_of("sarif", "")->message, "sarif=DIR"));
}

TEST(help_names_every_check)
{
    const char *help = options_help(&arena);
    for (enum check_id check = 0; check < CHECK_COUNT; check++)
        CHECK(strstr(help, check_info(check)->summary));
}
