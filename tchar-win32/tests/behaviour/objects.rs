//! Mutexes, events and pipes, and waiting for them.

use std::os::windows::io::AsRawHandle;
use std::thread;

use windows_sys::Win32::Foundation::GetHandleInformation;

use super::*;

fn new_name(prefix: &str) -> TString {
    t(&format!("{prefix}{}{}", unique_name(), word()))
}

#[test]
fn a_mutex_is_held_by_one_thread() {
    let name = new_name("");
    let (mutex, error) = with_error(|| CreateMutex(None, true, &name).unwrap());
    assert_eq!(
        (error, with_error(|| CreateMutex(None, false, &name)).1),
        (ERROR_SUCCESS, ERROR_ALREADY_EXISTS)
    );
    let try_elsewhere = || {
        let wait = || WaitForSingleObject(&OpenMutex(SYNCHRONIZE, false, &name).unwrap(), 0);
        thread::scope(|scope| scope.spawn(wait).join().unwrap())
    };
    assert_eq!(try_elsewhere(), WAIT_TIMEOUT);
    assert!(ReleaseMutex(&mutex));
    assert_eq!(with_error(|| ReleaseMutex(&mutex)), (false, ERROR_NOT_OWNER));
    assert_eq!(try_elsewhere(), WAIT_OBJECT_0);
    drop_keeping_error(mutex);
    assert_eq!(OpenMutex(SYNCHRONIZE, false, &name).err(), Some(ERROR_FILE_NOT_FOUND));
}

#[test]
fn an_event_is_shared_by_name() {
    let name = new_name("");
    let event = CreateEvent(None, true, false, &name).unwrap();
    let opened = OpenEvent(EVENT_ALL_ACCESS, false, &name).unwrap();
    assert!(SetEvent(&opened));
    assert_eq!([0; 2].map(|time| WaitForSingleObject(&event, time)), [WAIT_OBJECT_0; 2]);
    assert!(ResetEvent(&opened));
    assert_eq!(WaitForSingleObject(&event, 0), WAIT_TIMEOUT);
    assert_eq!(CreateMutex(None, false, &name).err(), Some(ERROR_INVALID_HANDLE));
}

#[test]
fn waiting_for_1_to_64_objects() {
    let events =
        Vec::from_iter((0..65).map(|index| CreateEvent(None, true, index == 63, None).unwrap()));
    let objects = Vec::from_iter(events.iter().map(|event| event as &dyn KernelObject));
    assert_eq!(WaitForMultipleObjects(&objects[..64], false, 0), WAIT_OBJECT_0 + 63);
    assert_eq!(WaitForMultipleObjects(&objects[..64], true, 0), WAIT_TIMEOUT);
    assert_eq!(WaitForMultipleObjects(&objects[63..64], true, 0), WAIT_OBJECT_0);
    for len in [0, 65] {
        assert_eq!(
            with_error(|| WaitForMultipleObjects(&objects[..len], false, 0)),
            (WAIT_FAILED, ERROR_INVALID_PARAMETER)
        );
    }
}

#[test]
fn inheritance_is_set_and_cleared() {
    let security = SECURITY_ATTRIBUTES { bInheritHandle: true.into(), ..Default::default() };
    let event = CreateEvent(Some(&security), false, false, None).unwrap();
    let flags = || {
        let mut flags = 9;
        // SAFETY: the handle is open.
        unsafe { GetHandleInformation(event.as_raw(), &mut flags) };
        flags
    };
    assert_eq!(flags(), HANDLE_FLAG_INHERIT);
    assert!(SetHandleInformation(&event, HANDLE_FLAG_INHERIT, 0));
    assert_eq!(flags(), 0);
}

#[test]
fn the_standard_handles_are_those_of_std() {
    let output = GetStdHandle(STD_OUTPUT_HANDLE).unwrap();
    assert_eq!(output.as_raw(), std::io::stdout().as_raw_handle());
    assert!(
        WriteFile(&output, b"", &mut 0, None) && WriteFile(&std::io::stdout(), b"", &mut 0, None)
    );
    assert_eq!(GetStdHandle(12345), None);
}

#[test]
fn a_pipe_breaks_when_its_writer_is_dropped() {
    let (reader, writer) = CreatePipe(None, 0).unwrap();
    assert!(WriteFile(&writer, b"abc", &mut 0, None));
    drop(writer);
    let (mut bytes, mut read) = ([0; 8], 0);
    assert!(ReadFile(&reader, &mut bytes, &mut read, None));
    assert_eq!(bytes[..read as usize], *b"abc");
    assert_eq!(
        with_error(|| ReadFile(&reader, &mut bytes, &mut read, None)),
        (false, ERROR_BROKEN_PIPE)
    );
}

fn new_server(flags: u32) -> (TString, HANDLE) {
    let name = new_name(r"\\.\pipe\");
    let mode = PIPE_TYPE_MESSAGE | PIPE_READMODE_MESSAGE;
    let server =
        CreateNamedPipe(&name, PIPE_ACCESS_DUPLEX | flags, mode, 1, 64, 64, 0, None).unwrap();
    (name, server)
}

fn new_client(name: &TStr) -> Result<HANDLE, Win32Error> {
    CreateFile(name, GENERIC_READ | GENERIC_WRITE, 0, None, OPEN_EXISTING, 0, None)
}

#[test]
fn a_named_pipe_carries_messages() {
    let (name, server) = new_server(0);
    assert!(WaitNamedPipe(&name, 10_000));
    let client = new_client(&name).unwrap();
    assert_eq!(new_client(&name).err(), Some(ERROR_PIPE_BUSY));
    assert_eq!(with_error(|| ConnectNamedPipe(&server, None)), (false, ERROR_PIPE_CONNECTED));
    assert!(WriteFile(&client, b"abc", &mut 0, None));
    let (mut start, mut read) = ([0; 2], 0);
    assert_eq!(
        with_error(|| ReadFile(&server, &mut start, &mut read, None)),
        (false, ERROR_MORE_DATA)
    );
    assert_eq!((start, read), (*b"ab", 2));
    assert!(DisconnectNamedPipe(&server));
    assert_eq!(
        with_error(|| WriteFile(&client, b"d", &mut 0, None)),
        (false, ERROR_PIPE_NOT_CONNECTED)
    );
}

#[test]
fn a_server_waits_for_its_next_client() {
    let (name, server) = new_server(0);
    drop(new_client(&name).unwrap());
    // Now no client can come before the server waits.
    assert!(DisconnectNamedPipe(&server));
    thread::scope(|scope| {
        let client = scope.spawn(|| WaitNamedPipe(&name, 10_000).then(|| new_client(&name)));
        assert!(ConnectNamedPipe(&server, None));
        assert!(matches!(client.join().unwrap(), Some(Ok(_))));
    });
}

/// Windows itself would accept these calls on a pipe.
#[test]
fn an_overlapped_pipe_is_refused() {
    let (name, server) = new_server(FILE_FLAG_OVERLAPPED);
    let client = new_client(&name).unwrap();
    assert!(WriteFile(&client, b"abc", &mut 0, None));
    assert_refused(|| ConnectNamedPipe(&server, None));
    assert_refused(|| ReadFile(&server, &mut [0; 3], &mut 0, None));
    assert_refused(|| WriteFile(&server, b"abc", &mut 0, None));
}

#[test]
fn a_client_can_read_messages() {
    let (name, server) = new_server(0);
    let client = new_client(&name).unwrap();
    assert!(SetNamedPipeHandleState(&client, Some(&PIPE_READMODE_MESSAGE), None, None));
    assert!(WriteFile(&server, b"ab", &mut 0, None) && WriteFile(&server, b"cd", &mut 0, None));
    let mut read = 0;
    assert!(ReadFile(&client, &mut [0; 8], &mut read, None));
    assert_eq!(read, 2);
}
