"""Sends the demo fleet's reminders to aiosmtpd, and reads them with Python's own parser.

Usage: independent_smtp.py KEELWATCH AS_OF, in a folder that holds the demo's registry.
"""

import email
import email.policy
import os
import socket
import ssl
import subprocess
import sys
from pathlib import Path

import icalendar
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

PROGRAM, AS_OF = sys.argv[1:]
inbox = []


class Handler:
    async def handle_DATA(self, server, session, envelope):
        inbox.append(envelope)
        return "250 OK"


def authenticate(server, session, envelope, mechanism, data):
    return AuthResult(success=(data.login, data.password) == (b"fleet@example.org", b"s3cret"), handled=False)


def tls_context():
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
    for rest in [
        "-subj /CN=authority -keyout ca.key -out ca.pem",
        "-subj /CN=localhost -keyout server.key -out server.pem -CA ca.pem -CAkey ca.key"
        " -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    ]:
        subprocess.run(f"{request} {rest}".split(), check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain("server.pem", "server.key")
    return context


def serve(**options):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    Controller(Handler(), hostname="127.0.0.1", port=port, authenticator=authenticate, **options).start()
    return port


def keelwatch(command, url, password="s3cret", trusted=True):
    Path("mail.toml").write_text('[mail]\nca_file = "ca.pem"\n' if trusted else "")
    arguments = [PROGRAM, *command.split(), "--db=registry.sqlite", f"--as-of={AS_OF}", "--settings=mail.toml"]
    secrets = {"KEELWATCH_SMTP_URL": url, "KEELWATCH_SMTP_PASSWORD": password}
    return subprocess.run(arguments, env={**os.environ, **secrets}, capture_output=True, text=True)


context = tls_context()
starttls = f"smtp://fleet%40example.org@127.0.0.1:{serve(tls_context=context, require_starttls=True, auth_required=True)}"
implicit = f"smtps://fleet%40example.org@127.0.0.1:{serve(ssl_context=context, auth_require_tls=False)}"

for url in [starttls, implicit]:
    untrusted = keelwatch("remind", url, trusted=False)
    assert untrusted.returncode == 2 and "certificate" in untrusted.stderr, untrusted
    refused = keelwatch("remind", url, password="wrong")
    assert refused.returncode == 2 and "cannot log in" in refused.stderr, refused
assert not inbox

assert keelwatch("remind test me@example.org", implicit).returncode == 0
assert inbox.pop().rcpt_tos == ["me@example.org"]

for _ in range(2):
    run = keelwatch("remind", starttls)
    assert run.returncode == 0, run
readers = sorted(envelope.rcpt_tos[0].split("@")[0] for envelope in inbox)
assert readers == ["batellerie", "cruises", "fleet", "planning", "rondvaart", "tanker"], readers

for envelope in inbox:
    mail = email.message_from_bytes(envelope.content, policy=email.policy.strict)
    assert envelope.mail_from == mail["From"] == "fleet@example.org"
    assert mail["Message-ID"] and mail["Date"].datetime and mail["Subject"]
    for kind in ["plain", "html"]:
        assert "2015/1" in mail.get_body((kind,)).get_content()
    [attachment] = [it for it in mail.iter_attachments() if it.get_content_type() == "text/calendar"]
    events = icalendar.Calendar.from_ical(attachment.get_content()).walk("VEVENT")
    assert events and len({event["UID"] for event in events}) == len(events)
    assert all((event["DTEND"].dt - event["DTSTART"].dt).days == 1 and event["DTSTAMP"] for event in events)
    if envelope.rcpt_tos == ["batellerie@example.org"]:
        assert "Églantine" in mail["Subject"] and "15/06/2027" in mail.get_body(("plain",)).get_content()

print("all checks passed")
