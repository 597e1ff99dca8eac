//! A user's own password, and the token for their calendar.

use serde_json::json;

use super::users::{Fault, mark, password_field};
use crate::error::Error;
use crate::registry::{Credential, User, UserChange};
use crate::web::fields::Field;
use crate::web::reply::{Failure, Outcome};
use crate::web::request::{Request, url};
use crate::web::{hash_password, new_token, secrets};

fn own(request: &Request) -> Result<User, Failure> {
    let user = request.visitor.user.map(|id| request.registry.user_by_id(id)).transpose()?;
    user.flatten().ok_or_else(Failure::not_found)
}

fn page(user: &User, fault: Option<Fault>, token: Option<&str>, request: &Request) -> Outcome {
    let (is_refused, hint) = (fault.is_some(), Some(request.say(msg!("password-hint"))));
    let mut fields = [
        password_field("current", msg!("password-current"), request),
        Field { hint, ..password_field("password", msg!("password-new"), request) },
    ];
    mark(&mut fields, fault, request)?;
    let values = json!({
        "standing": request.say(request.registry.standing_of(user)?),
        "fields": fields,
        "errors": [],
        "refused": is_refused,
        "calendar": token.map(|token| request.origin() + &url("/calendar.ics", [("lang", request.language.as_str()), ("token", token)])),
    });
    let page = request.page("account", &user.viewer.name, values);
    if is_refused { super::refused(page) } else { page }
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&own(request)?, None, None, request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let user = own(request)?;
    if request.field("calendar").is_some() {
        let (token, hash) = new_token()?;
        request.registry.set_credential(
            Credential::Token,
            &format!("calendar of user {}", user.id),
            &hash,
            Some(user.id),
        )?;
        return page(&user, None, Some(&token), request);
    }
    let [current, password] = ["current", "password"].map(|name| request.field(name).unwrap_or_default());
    if !secrets::is_password(current, Some(&user.hash)) {
        return page(&user, Some(("current", Error::invalid(msg!("password-not-current")))), None, request);
    }
    match hash_password(password) {
        Err(error) => page(&user, Some(("password", error)), None, request),
        Ok(hash) => {
            request.registry.change_user(user.id, &[UserChange::Password(&hash)])?;
            super::login::enter([&user.viewer.name, password], "/account?saved=1", request)
        }
    }
}
