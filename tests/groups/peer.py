"""The other end of a channel, on Debian's python3-doubleratchet. It reads and writes one JSON object a line."""
import asyncio, json, struct, sys
from doubleratchet import DoubleRatchet, EncryptedMessage, Header
from doubleratchet.recommended import HashFunction, aead_aes_hmac, kdf_hkdf, kdf_separate_hmacs
from doubleratchet.recommended.diffie_hellman_ratchet_curve25519 import DiffieHellmanRatchet


class Sha256:
    _get_hash_function = staticmethod(lambda: HashFunction.SHA_256)


class Root(Sha256, kdf_hkdf.KDF):
    _get_info = staticmethod(lambda: b"steward/ratchet-root/v1")


class Chain(Sha256, kdf_separate_hmacs.KDF):
    pass


class Cipher(Sha256, aead_aes_hmac.AEAD):
    _get_info = staticmethod(lambda: b"steward/ratchet-message/v1")


def packed(header):
    return header.ratchet_pub + struct.pack(">II", header.previous_sending_chain_length, header.sending_chain_length)


class Ratchet(DoubleRatchet):
    _build_associated_data = staticmethod(lambda associated, header: associated + packed(header))


async def main():
    settings = (DiffieHellmanRatchet, Root, Chain, b"\x02\x01", 1000, 1000, Cipher)
    secret, key, associated = (bytes.fromhex(text) for text in sys.argv[1:])
    ratchet = None
    for line in sys.stdin:
        [(deed, text)] = json.loads(line).items()
        data = bytes.fromhex(text)
        if deed == "encrypt":
            if ratchet:
                message = await ratchet.encrypt_message(data, associated)
            else:
                ratchet, message = await Ratchet.encrypt_initial_message(*settings, secret, key, data, associated)
            result = packed(message.header) + message.ciphertext
        else:
            message = EncryptedMessage(Header(data[:32], *struct.unpack(">II", data[32:40])), data[40:])
            if ratchet:
                result = await ratchet.decrypt_message(message, associated)
            else:
                ratchet, result = await Ratchet.decrypt_initial_message(*settings, secret, key, message, associated)
        print(result.hex(), flush=True)


asyncio.run(main())
