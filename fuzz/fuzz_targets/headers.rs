//! Imports any bytes as the line of headers.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| keelwatch::fuzzing::headers(bytes));
