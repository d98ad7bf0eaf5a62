"""Neither client has file services, so the requests are put together here and sent by open61850."""

from open61850.ber import encode_tlv, iter_tlvs, make_tag

OBTAIN, OPEN, READ, CLOSE, RENAME, DELETE, LIST = 46, 72, 73, 74, 75, 76, 77


def call(client, service, content, constructed=True):
    response = client.request(encode_tlv(make_tag(service, constructed=constructed), content))
    return {item.tag: item.value for item in iter_tlvs(response.content)}


def name(text, tag=0xA0):
    return encode_tlv(tag, encode_tlv(0x19, str(text).encode()))


def fetch(client, path):
    handle = call(client, OPEN, name(path) + encode_tlv(0x81, b"\0"))[0x80]
    data, reply = b"", {}
    while reply.get(0x81) != b"\0":
        reply = call(client, READ, handle, False)
        data += reply[0x80]
    call(client, CLOSE, handle, False)
    return data


def listing(client, path=None):
    def first(data):
        return next(iter_tlvs(data)).value

    entries = first(call(client, LIST, b"" if path is None else name(path))[0xA0])
    return {first(first(entry.value)).decode() for entry in iter_tlvs(entries)}
