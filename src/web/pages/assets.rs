//! The style sheet and the scripts.

use crate::web::reply::{Outcome, Reply};
use crate::web::request::Request;

const SCRIPT: &str = "text/javascript; charset=utf-8";

pub(in crate::web) fn style(_: &Request) -> Outcome {
    Ok(Reply::new("text/css; charset=utf-8", include_str!("../../../templates/web/style.css"))
        .with("cache-control", "max-age=600"))
}

pub(in crate::web) fn keep(_: &Request) -> Outcome {
    Ok(Reply::new(SCRIPT, include_str!("../../../templates/web/keep.js")))
}

pub(in crate::web) fn survey(_: &Request) -> Outcome {
    Ok(Reply::new(SCRIPT, include_str!("../../../templates/web/survey.js")))
}
