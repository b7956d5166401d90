#include "command/project.h"

#include <errno.h>
#include <unistd.h>

#include "command/base/messages.h"
#include "command/base/paths.h"
#include "command/database/database.h"
#include "output/settings.h"
#include "summary/bind/library.h"

static const char *add_files(struct arena *arena, const struct request *request,
                             struct project *project)
{
    word_list command = {0};
    words_add(arena, &command, "gcc");
    words_add_all(arena, &command, &request->flags);
    ARRAY_EACH (file, request->files) {
        if (is_folder(*file))
            return cannot(arena, "check", *file,
                          "it is a folder; name the files, or a build as " QUOTED("-p BUILD"));
        if (!units_add(arena, &project->units, request->folder, *file, command))
            return cannot(arena, "check", *file,
                          "it is not named as a C or C++ source; add " QUOTED("-- -x c") " if so");
        project->id = hash_string(project->id, path_resolved(arena, *file));
    }
    return NULL;
}

static const char *add_database(struct arena *arena, const char *build, struct project *project)
{
    if (access(build, F_OK) != 0)
        return cannot(arena, "read", build, strerror(errno));
    const char *path =
        is_folder(build) ? path_joined(arena, build, "compile_commands.json") : build;
    if (!file_exists(path))
        return arena_format(
            arena,
            "there is no " QUOTED("%s") "; CMake writes one under "
                                        "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON, "
                                        "and for Make there is " QUOTED("bear -- make"),
            path);
    path = path_resolved(arena, path);
    project->build = path_folder(arena, path);
    project->id = hash_string(0, path);
    return database_read(arena, path, &project->units);
}

/* Otherwise each unit would fail with the same mistake. */
static const char *try_models(struct arena *arena, const struct options *options)
{
    struct arena scratch = {0};
    struct user_models models = {0};
    const char *problem = NULL;
    ARRAY_EACH (path, options->model_files)
        if (!problem && !options->is_off)
            problem = user_models_read(&scratch, &models, *path);
    problem = problem ? arena_format(arena, "%s", problem) : NULL;
    arena_release(&scratch);
    return problem;
}

/* Neighbours in a database mostly share their settings. */
static const char *read_settings(struct arena *arena, const struct request *request,
                                 struct project *project)
{
    struct options given = options_default();
    request_apply(arena, request, &given);
    struct options *last = NULL;
    ARRAY_EACH (member, project->members) {
        const char *path =
            given.settings ? given.settings : settings_nearest(arena, member->unit->source);
        if (!last || !is_same(path ? path : "", last->settings ? last->settings : "")) {
            last = ARENA_NEW(arena, struct options, 1);
            *last = options_default();
            const struct option_error *error = path ? settings_read(arena, last, path) : NULL;
            if (error)
                return option_error_text(arena, error);
            request_apply(arena, request, last);
            last->settings = path;
            const char *problem = try_models(arena, last);
            if (problem)
                return problem;
        }
        member->options = last;
    }
    return NULL;
}

static const char *choose_wanted(struct arena *arena, const struct request *request,
                                 struct project *project)
{
    ARRAY_EACH (file, request->files) {
        const char *source = path_resolved(arena, *file);
        bool is_listed = false;
        ARRAY_EACH (member, project->members)
            if (is_same(member->unit->source, source))
                is_listed = member->is_wanted = true;
        if (!is_listed)
            return cannot(arena, "check", *file, "the database has no C or C++ compile of it");
    }
    return NULL;
}

static bool holds_source(const char *folder, const struct project *project)
{
    ARRAY_EACH (unit, project->units.list)
        if (folder && folder_holds(folder, unit->source))
            return true;
    return false;
}

static const char *find_root(struct arena *arena, const char *here, const struct project *project)
{
    const char *root = path_checkout(arena, path_joined(arena, here, "."));
    if (!holds_source(root, project) && project->build)
        root = path_checkout(arena, path_joined(arena, project->build, "."));
    if (!holds_source(root, project))
        root = path_checkout(arena, project->units.list.items[0].source);
    return root ? root : here;
}

const char *project_open(struct arena *arena, const struct request *request,
                         struct project *project)
{
    *project = (struct project){0};
    const char *problem = request->build ? add_database(arena, request->build, project)
                                         : add_files(arena, request, project);
    if (problem)
        return problem;
    bool wants_all = !request->build || !request->files.count;
    ARRAY_EACH (unit, project->units.list)
        *ARRAY_PUSH(arena, project->members) =
            (struct project_unit){.unit = unit, .is_wanted = wants_all};
    project->root = find_root(arena, request->folder, project);
    problem = wants_all ? NULL : choose_wanted(arena, request, project);
    return problem ? problem : read_settings(arena, request, project);
}
