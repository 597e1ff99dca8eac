//! What a request's headers say: cookies, the token, the language, and whether a proxy passed it on.

use axum::http::{HeaderMap, Version, header};
use cookie::Cookie;
use headers::HeaderMapExt;
use headers::authorization::{Authorization, Bearer};

use crate::fleet::{Language, Scalar};

const SET_BY_PROXIES: [&str; 7] = [
    "forwarded",
    "via",
    "x-forwarded-for",
    "x-forwarded-host",
    "x-forwarded-proto",
    "x-forwarded-server",
    "x-real-ip",
];

pub(super) fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok()
}

/// Other programs on the same host may have set cookies with any bytes.
pub(super) fn cookie(headers: &HeaderMap, name: &str) -> Option<String> {
    let lines = headers.get_all(header::COOKIE).iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
    lines.flat_map(Cookie::split_parse).flatten().find(|it| it.name() == name).map(|it| it.value().to_owned())
}

pub(super) fn bearer(headers: &HeaderMap) -> Option<String> {
    headers.typed_get::<Authorization<Bearer>>().map(|given| given.token().to_owned())
}

/// The one of ours that the browser weighs highest. A weight of 0 rules a language out.
pub(super) fn accepted_language(headers: &HeaderMap) -> Option<Language> {
    let wanted = accept_language::parse_with_quality(text(headers, "accept-language")?);
    let mut tags = wanted.into_iter().filter(|(_, weight)| *weight > 0.0);
    tags.find_map(|(tag, _)| Language::parse(&tag.split('-').next()?.to_lowercase()))
}

/// By default nginx adds no header, but it speaks HTTP/1.0 and still asks to close, which no browser does.
pub(super) fn came_through_proxy(headers: &HeaderMap, version: Version) -> bool {
    SET_BY_PROXIES.iter().any(|name| headers.contains_key(*name))
        || (version == Version::HTTP_10 && headers.contains_key(header::CONNECTION))
}

#[cfg(test)]
mod tests {
    use axum::http::HeaderValue;

    use super::*;

    fn with(name: &'static str, value: &[u8]) -> HeaderMap {
        HeaderMap::from_iter([(name.parse().unwrap(), HeaderValue::from_bytes(value).unwrap())])
    }

    #[test]
    fn a_cookie_is_found_beside_one_with_any_bytes() {
        let headers = with("cookie", b"town=K\xf6ln; broken; ours-too=no; ours=yes");
        assert_eq!(cookie(&headers, "ours").as_deref(), Some("yes"));
    }

    #[test]
    fn the_scheme_of_a_token_may_be_in_lower_case() {
        assert_eq!(bearer(&with("authorization", b"bearer abc")).as_deref(), Some("abc"));
        assert_eq!(bearer(&with("authorization", b"Basic abc")), None);
    }

    #[test]
    fn languages_go_by_their_weights() {
        let accepted = |text: &str| accepted_language(&with("accept-language", text.as_bytes()));
        assert_eq!(accepted("en;q=0.2, pl, NL-BE;q=0.8"), Some(Language::Dutch));
        // Frisian is not French.
        assert_eq!(
            [accepted("de;q=0, fry"), accepted("de;q=NaN;;,=, fry")].map(|it| it == Some(Language::French)),
            [false; 2]
        );
        assert_eq!(accepted("de;q=0"), None);
    }
}
