//! Imports any bytes as a date cell.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| keelwatch::fuzzing::dates(bytes));
