//! Random values and hashes.

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use sha2::{Digest, Sha256};

use crate::error::{Error, Result};

const SHORTEST_PASSWORD: usize = 10;

pub(super) fn random() -> Result<String> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes)
        .map_err(|cause| Error::internal(format!("the system gives no random numbers: {cause}.")))?;
    Ok(BASE64_URL_SAFE_NO_PAD.encode(bytes))
}

/// Secrets are compared by this, so that the time a comparison takes tells nothing about them.
pub(super) fn digest(text: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(text))
}

/// A token, and its hash. It is too long to guess, so a fast hash is enough.
pub(crate) fn new_token() -> Result<(String, String)> {
    random().map(|token| (token.clone(), digest(&token)))
}

pub(crate) fn hash_password(password: &str) -> Result<String> {
    if password.chars().count() < SHORTEST_PASSWORD {
        return Err(Error::invalid(msg!("password-short", least = SHORTEST_PASSWORD)));
    }
    let hash = Argon2::default().hash_password(password.as_bytes());
    hash.map(|hash| hash.to_string())
        .map_err(|cause| Error::internal(format!("the password cannot be hashed: {cause}.")))
}

/// With no hash it takes as long, so that the time does not tell which names exist.
pub(super) fn is_password(password: &str, hash: Option<&str>) -> bool {
    match hash.and_then(|hash| PasswordHash::new(hash).ok()) {
        Some(hash) => Argon2::default().verify_password(password.as_bytes(), &hash).is_ok(),
        None => {
            std::hint::black_box(Argon2::default().hash_password(password.as_bytes())).is_ok_and(|_| false)
        }
    }
}
