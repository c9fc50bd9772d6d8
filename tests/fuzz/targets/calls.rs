#![no_main]

#[path = "../checks/calls/mod.rs"]
mod calls;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    calls::run(data);
});
