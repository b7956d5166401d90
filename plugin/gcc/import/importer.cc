// The state of the import, which every part of it may use.
#include "gcc/import/importer.h"

importer the_importer;
