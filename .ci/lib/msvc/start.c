/* Stands in for the start-up code that Visual Studio has in msvcrt.lib. Each macro that is tested
   here makes one member of that library, so that a program links only those that it needs. */
typedef void (*Function)(void);
#define IN_SECTION(name) __attribute__((section(name), used))

#if defined PROGRAM || defined LIBRARY
int _initterm_e(const Function *, const Function *);
void _initterm(const Function *, const Function *);

/* The linker sorts the initialisers of C and of C++ between these. */
IN_SECTION(".CRT$XIA") static const Function c_first = 0;
IN_SECTION(".CRT$XIZ") static const Function c_last = 0;
IN_SECTION(".CRT$XCA") static const Function cpp_first = 0;
IN_SECTION(".CRT$XCZ") static const Function cpp_last = 0;

static void run_initialisers(void)
{
    _initterm_e(&c_first, &c_last);
    _initterm(&cpp_first, &cpp_last);
}
#endif

#ifdef PROGRAM
int main(int, char **);
void _set_app_type(int);
int _configure_narrow_argv(int);
int _initialize_narrow_environment(void);
int *__p___argc(void);
char ***__p___argv(void);
void exit(int);

void mainCRTStartup(void)
{
    enum { CONSOLE = 1, WITHOUT_WILDCARDS = 1 };
    _set_app_type(CONSOLE);
    _configure_narrow_argv(WITHOUT_WILDCARDS);
    _initialize_narrow_environment();
    run_initialisers();
    exit(main(*__p___argc(), *__p___argv()));
}
#endif

#ifdef LIBRARY
extern void *library_exits[3];
extern int is_library;
int _initialize_onexit_table(void *);
int _execute_onexit_table(void *);
int __stdcall DllMain(void *, unsigned, void *);

int __stdcall _DllMainCRTStartup(void *module, unsigned reason, void *reserved)
{
    enum { PROCESS_DETACH, PROCESS_ATTACH };
    if (reason == PROCESS_ATTACH) {
        is_library = 1;
        _initialize_onexit_table(library_exits);
        run_initialisers();
    }
    int result = DllMain(module, reason, reserved);
    if (reason == PROCESS_DETACH)
        _execute_onexit_table(library_exits);
    return result;
}
#endif

#ifdef DEFAULT_DLL_MAIN
int __stdcall DllMain(void *module, unsigned reason, void *reserved)
{
    return 1;
}
#endif

#ifdef COMMON
void *library_exits[3];
int is_library;
int _crt_atexit(Function);
int _register_onexit_function(void *, Function);

/* In a DLL the function runs when that is unloaded. */
int atexit(Function function)
{
    return is_library ? _register_onexit_function(library_exits, function) : _crt_atexit(function);
}

/* Code with floats refers to the first, and Rust's panics to the second. Nothing reads them. */
int _fltused;
const void *type_info_vtable __asm__("??_7type_info@@6B@");
#endif

#ifdef THREAD_LOCALS
unsigned _tls_index;
IN_SECTION(".tls") char _tls_start = 0;
IN_SECTION(".tls$ZZZ") char _tls_end = 0;
IN_SECTION(".CRT$XLA") static const Function callbacks_first = 0;
IN_SECTION(".CRT$XLZ") static const Function callbacks_last = 0;

const struct {
    const void *start, *end, *index, *callbacks;
    unsigned zeros, flags;
} _tls_used = {&_tls_start, &_tls_end, &_tls_index, &callbacks_first + 1};

#ifdef _M_IX86
__asm__(".globl __tls_array\n__tls_array = 0x2c");
#endif
#endif
