//! Starting a process. The child is `cmd`, which answers with its exit code.

use std::fs::File;
use std::io::read_to_string;
use std::os::windows::io::OwnedHandle;

use super::*;

fn start(
    command: &str,
    flags: u32,
    environment: Option<&MultiStr<TCHAR>>,
    folder: Option<&str>,
) -> Result<PROCESS_INFORMATION, Win32Error> {
    let (program, line) = (t(&(system_folder() + r"\cmd.exe")), t(&format!("cmd /d /c {command}")));
    // The current folder may be another test's.
    let folder = t(folder.unwrap_or(&system_folder()));
    CreateProcess(
        &program,
        &line,
        None,
        None,
        false,
        flags,
        environment,
        &folder,
        &STARTUPINFO::default(),
    )
}

fn exit_code(child: &PROCESS_INFORMATION, milliseconds: u32) -> u32 {
    WaitForSingleObject(&child.hProcess, milliseconds);
    let mut code = 0;
    assert!(GetExitCodeProcess(&child.hProcess, &mut code));
    code
}

const PATIENCE: u32 = 60_000;

#[test]
fn the_environment_has_the_width_of_the_form() {
    let environment = list_of(&[&format!("WORD={}", word())]);
    // Each form is given the flag that the other needs.
    let flags = if IS_WIDE { 0 } else { CREATE_UNICODE_ENVIRONMENT };
    let command = format!(r#"if "%WORD%"=="{}" exit 7"#, word());
    assert_eq!(exit_code(&start(&command, flags, Some(&environment), None).unwrap(), PATIENCE), 7);
}

#[test]
fn the_folder_is_the_one_that_was_given() {
    let folder = Folder::ending_in(word());
    folder.file("mark", b"");
    let child = start("if exist mark exit 7", 0, None, Some(&folder.path)).unwrap();
    assert_eq!(exit_code(&child, PATIENCE), 7);
}

#[test]
fn a_suspended_child_runs_when_it_is_resumed() {
    let child = start("exit 7", CREATE_SUSPENDED, None, None).unwrap();
    assert_eq!(exit_code(&child, 50), STILL_ACTIVE);
    assert_eq!(ResumeThread(&child.hThread), 1);
    assert_eq!(exit_code(&child, PATIENCE), 7);
}

#[test]
fn a_child_is_ended() {
    use windows_sys::Win32::System::Threading::{GetProcessId, GetThreadId};
    let child = start("exit 7", CREATE_SUSPENDED, None, None).unwrap();
    // SAFETY: the handles are open.
    let numbers =
        unsafe { (GetProcessId(child.hProcess.as_raw()), GetThreadId(child.hThread.as_raw())) };
    assert!(TerminateProcess(&child.hProcess, 9));
    assert_eq!((exit_code(&child, PATIENCE), (child.dwProcessId, child.dwThreadId)), (9, numbers));
    drop_keeping_error(child);
}

#[test]
fn a_child_writes_to_our_handles() {
    // No other child may inherit the writers.
    let _state = lock_process_state();
    let security = SECURITY_ATTRIBUTES { bInheritHandle: true.into(), ..Default::default() };
    let (output, our_writer) = CreatePipe(Some(&security), 0).unwrap();
    let (errors, std_writer) = std::io::pipe().unwrap();
    assert!(SetHandleInformation(&std_writer, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
    let startup = STARTUPINFO {
        dwFlags: STARTF_USESTDHANDLES,
        hStdOutput: Some(&our_writer),
        hStdError: Some(&std_writer),
        ..Default::default()
    };
    let line = text!("cmd /d /c echo out& echo error 1>&2");
    let child = CreateProcess(None, line, None, None, true, 0, None, None, &startup).unwrap();
    drop((our_writer, std_writer));
    assert_eq!(read_to_string(File::from(OwnedHandle::from(output))).unwrap().trim(), "out");
    assert_eq!((read_to_string(errors).unwrap().trim(), exit_code(&child, PATIENCE)), ("error", 0));
}

#[test]
fn a_missing_program_is_an_error() {
    let started = CreateProcess(
        None,
        &t(&unique_name()),
        None,
        None,
        false,
        0,
        None,
        None,
        &STARTUPINFO::default(),
    );
    assert_eq!(started.err(), Some(ERROR_FILE_NOT_FOUND));
}

#[test]
fn what_windows_would_misread_is_refused() {
    let refusals = [
        start("exit", EXTENDED_STARTUPINFO_PRESENT, None, None),
        start("exit", 0, Some(&list_of(&["A=1", "", "B=2"])), None),
        CreateProcess(None, None, None, None, false, 0, None, None, &STARTUPINFO::default()),
    ];
    assert_eq!(refusals.map(Result::err), [Some(ERROR_INVALID_PARAMETER); 3]);
}

#[test]
fn the_command_line_names_this_program() {
    let program = t(std::env::args().next().unwrap().as_str());
    assert!(
        GetCommandLine().as_slice().windows(program.len()).any(|part| part == program.as_slice())
    );
}
