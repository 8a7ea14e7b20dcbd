"""The RSA keys with which we sign what we send to a platform."""

import base64
import hashlib
import json
import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

ALGORITHM = "RS256"
MESSAGE_LIFE_SECONDS = 300
# Moodle allows no leeway, and refuses a message dated even a second after its own clock.
BACKDATING_SECONDS = 30


@dataclass(frozen=True)
class SigningKey:
    private_pem: str = field(repr=False)

    @classmethod
    def generate(cls) -> "SigningKey":
        pem = rsa.generate_private_key(public_exponent=65537, key_size=2048).private_bytes(
            serialization.Encoding.PEM,
            serialization.PrivateFormat.PKCS8,
            serialization.NoEncryption(),
        )
        return cls(pem.decode())

    @property
    def public_pem(self) -> str:
        public = _load(self.private_pem).public_key()
        return public.public_bytes(
            serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        ).decode()

    @property
    def public_jwk(self) -> dict[str, str]:
        """The public half, named by its RFC 7638 thumbprint."""
        exported = RSAAlgorithm.to_jwk(_load(self.private_pem).public_key(), as_dict=True)
        numbers = {name: exported[name] for name in ("e", "kty", "n")}
        digest = hashlib.sha256(json.dumps(numbers, separators=(",", ":")).encode()).digest()
        key_id = base64.urlsafe_b64encode(digest).rstrip(b"=").decode()
        return {**numbers, "kid": key_id, "alg": ALGORITHM, "use": "sig"}

    @property
    def key_id(self) -> str:
        return self.public_jwk["kid"]

    def sign(self, claims: Mapping[str, object]) -> str:
        """A short-lived JWT that is unique to this call."""
        now = int(time.time())
        issued = now - BACKDATING_SECONDS
        dated = {"iat": issued, "exp": issued + MESSAGE_LIFE_SECONDS, "jti": secrets.token_hex(16)}
        return jwt.encode(
            {**dated, **claims}, _load(self.private_pem), ALGORITHM, headers={"kid": self.key_id}
        )


@lru_cache(maxsize=8)
def _load(private_pem: str) -> rsa.RSAPrivateKey:
    # Loading checks the primes, which costs far more than a signature.
    key = serialization.load_pem_private_key(private_pem.encode(), password=None)
    if not isinstance(key, rsa.RSAPrivateKey):
        raise ValueError("An LTI signing key must be an RSA key.")
    return key
