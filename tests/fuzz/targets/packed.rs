#![no_main]

#[allow(dead_code)]
#[path = "../../rust/files/packed/makers.rs"]
mod makers;
#[path = "../checks/packed.rs"]
mod packed;

/// The fuzzer aborts at any panic, but those of calamine are caught and become refusals.
fn pass_over_caught_panics() {
    let abort = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("/calamine-")) {
            abort(panic);
        }
    }));
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    static HOOK: std::sync::Once = std::sync::Once::new();
    HOOK.call_once(pass_over_caught_panics);
    // Changes within an archive would not get past its checksums, so bare rows are packed here.
    let sheet = || [("S", String::from_utf8_lossy(data).into_owned())];
    let file = match data {
        _ if data.starts_with(b"<row") => makers::xlsx_of(&sheet(), &[]),
        _ if data.starts_with(b"<table:") => makers::ods_of(&sheet(), ""),
        _ => data.to_vec(),
    };
    packed::read(&file, data.iter().fold(0, |choice, byte| choice ^ byte));
});
