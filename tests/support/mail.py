"""A real SMTP server on loopback, and a site that sends to it."""

import email.policy
import re
import socket
from dataclasses import replace

import pytest


class Mailbox:
    def __init__(self):
        self.messages = []
        self.answer_to_recipient = None

    async def handle_RCPT(self, server, session, envelope, address, options):
        if self.answer_to_recipient:
            return self.answer_to_recipient
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        message.recipients = envelope.rcpt_tos
        self.messages.append(message)
        return "250 OK"

    def link_for(self, address):
        message = [each for each in self.messages if each.recipients == [address]][-1]
        return re.search(r"http://grader\.test(/\S+)", message.get_content())[1]


@pytest.fixture
def mailbox(site):
    from aiosmtpd.controller import Controller

    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    box = Mailbox()
    server = Controller(box, "127.0.0.1", port, ready_timeout=60, server_hostname="mail.test")
    server.start()
    site.runtime.settings = replace(
        site.settings,
        smtp_url=f"smtp://127.0.0.1:{port}",
        mail_from="Grader <grader@example.edu>",
        public_url="http://grader.test",
    )
    yield box
    server.stop()
