# Linking for the MSVC targets with LLVM's tools, and nothing of Visual Studio. Source it after wine.sh.
#
# A kit stands in for the SDK: MinGW's import libraries, Wine's headers and our own start-up code. A
# 64-bit program runs on Microsoft's C runtime, and a 32-bit one on Wine's.

llvm=/usr/lib/llvm-19/bin
kit=$cache/kit-$windows_cpu
msvc_c_options=(-imsvc/usr/include/wine/wine/{msvcrt,windows} /GS-)
msvc_link_options=("/libpath:$kit" /ignore:4099)
[ $windows_bits = 64 ] || msvc_link_options+=(/safeseh:no)

use_msvc_tools() {
    local variable suffix=${windows_triple//-/_}
    install_packages clang-19 lld-19 llvm-19 libwine-dev
    [ $windows_bits = 32 ] || use_microsoft_runtime
    is_kit_current || (make_kit)

    variable=$(target_variable "$windows_triple")
    export "${variable}_LINKER=$llvm/lld-link"
    add_rust_flags "${msvc_link_options[@]/#/-Clink-arg=}"
    export "CC_$suffix=$kit/clang-cl" "CXX_$suffix=$kit/clang-cl" "AR_$suffix=$llvm/llvm-lib"
    export {C,CXX}"FLAGS_$suffix=${msvc_c_options[*]}" "RC_$suffix=$llvm/llvm-rc"
    export WINEPATH=$kit
}

is_kit_current() {
    local made_last=$kit/bcryptprimitives.dll
    [ -f "$made_last" ] && [ -z "$(find "$root"/.ci/lib/msvc* -newer "$made_last")" ]
}

make_kit() {
    local name part compile=("$llvm/clang" "--target=$windows_triple" -O1 -fno-builtin -c)
    rm -rf "$kit"
    mkdir -p "$kit"
    cd "$kit"
    ln -s "$llvm/clang" clang-cl
    for name in advapi32 bcrypt dbghelp gdi32 kernel32 ntdll ole32 oleaut32 user32 userenv ws2_32; do
        ln -s "/usr/$mingw/lib/lib$name.a" $name.lib
    done
    # Objects ask for these, and use nothing of them.
    for name in legacy_stdio_definitions oldnames uuid; do echo '!<arch>' >$name.lib; done

    for part in PROGRAM LIBRARY DEFAULT_DLL_MAIN COMMON THREAD_LOCALS; do
        "${compile[@]}" -D$part "$root/.ci/lib/msvc/start.c" -o $part.obj
    done
    import_c_runtime
    "$llvm/lld-link" /lib /out:msvcrt.lib ./*.obj runtime.lib helpers.lib

    "${compile[@]}" "$root/.ci/lib/msvc/random.c" -o random.obj
    "$llvm/lld-link" /dll /noentry /safeseh:no /export:ProcessPrng /out:bcryptprimitives.dll random.obj advapi32.lib
}

# Makes runtime.lib, and helpers.lib with what the compiler calls by itself.
import_c_runtime() {
    local machine runtime throw helpers names
    if [ $windows_bits = 64 ]; then
        machine=i386:x86-64 runtime=microsoft_ucrt.dll throw=_CxxThrowException helpers=(__chkstk)
        cp "$TCHAR_UCRTBASE" $runtime
    else
        machine=i386 runtime=/usr/lib/i386-linux-gnu/wine/i386-windows/ucrtbase.dll
        throw=_CxxThrowException@8 helpers=(_chkstk _alldiv _allrem _aulldiv _aullrem)
    fi
    mapfile -t names < <("$llvm/llvm-readobj" --coff-exports $runtime |
        sed -n 's/^ *Name: \([A-Za-z_][A-Za-z0-9_]*\)$/\1/p' | grep -vxE 'atexit|_fltused|_CxxThrowException')
    # Wine's tchar.h uses this name, which the runtime does not export.
    names+=('_mbscpy == strcpy')
    printf '%s\n' "LIBRARY $(basename $runtime)" EXPORTS "${names[@]}" $throw >runtime.def
    printf '%s\n' "LIBRARY ntdll.dll" EXPORTS "${helpers[@]}" >helpers.def
    "$llvm/llvm-dlltool" -k -m $machine -d runtime.def -l runtime.lib
    "$llvm/llvm-dlltool" -k -m $machine -d helpers.def -l helpers.lib
}

# clang_cl_object OBJECT SOURCE OPTION...
clang_cl_object() {
    "$kit/clang-cl" "--target=$windows_triple" /c /MD /O2 /W3 /WX "${msvc_c_options[@]}" "${@:3}" "/Fo$1" -- "$2"
}

# clang_cl PROGRAM SOURCE LIBRARY OPTION...: compiles and links a program in C.
clang_cl() {
    clang_cl_object "$1.obj" "$2" "${@:4}"
    "$llvm/lld-link" "${msvc_link_options[@]}" "/out:$1.exe" "$1.obj" "$3" kernel32.lib
}
