// An initialiser, and no symbol but one that other files may have too.
#include "shared.h"

struct Registrar {
    __attribute__((noinline)) Registrar() { Note(CPP_INITIALISER); }
};

static Registrar registrar;
