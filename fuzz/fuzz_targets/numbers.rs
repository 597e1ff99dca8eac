//! Imports any bytes as a number cell.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| keelwatch::fuzzing::numbers(bytes));
