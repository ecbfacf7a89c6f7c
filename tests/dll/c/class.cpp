#include "shared.h"

struct EXPORT Counter {
    static int total;
    int Next();
};

int Counter::total;

int Counter::Next() { return ++total; }

EXPORT int Overloaded(int number) { return number; }

EXPORT int Overloaded(char letter) { return letter; }
