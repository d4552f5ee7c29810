<?php

// Reads and writes the messages of xnode-sdk's Encrypt and Decrypt filters. The format is in lib/filters/bytes.md.
// A secret is ['key' => 32 bytes], ['passphrase' => text], ['publicKey' => PEM] or ['privateKey' => PEM].

declare(strict_types=1);

const XNE_KEY = 1;
const XNE_PASSPHRASE = 2;
const XNE_RSA = 3;
const XNE_ECDH = 4;

function xne_encrypt(string $content, array $secret, int $iterations = 600000): string
{
    if (isset($secret['key'])) {
        [$method, $parameters, $key] = [XNE_KEY, '', $secret['key']];
    } elseif (isset($secret['passphrase'])) {
        [$method, $parameters] = [XNE_PASSPHRASE, pack('N', $iterations) . random_bytes(16)];
        $key = xne_stretch($secret['passphrase'], $parameters);
    } elseif (openssl_pkey_get_details(openssl_pkey_get_public($secret['publicKey']))['type'] === OPENSSL_KEYTYPE_RSA) {
        [$method, $key] = [XNE_RSA, random_bytes(32)];
        openssl_public_encrypt($key, $parameters, $secret['publicKey'], OPENSSL_PKCS1_OAEP_PADDING);
    } else {
        $sender = openssl_pkey_new(['private_key_type' => OPENSSL_KEYTYPE_EC, 'curve_name' => 'prime256v1']);
        $point = openssl_pkey_get_details($sender)['ec'];
        $pad = fn (string $number) => str_pad($number, 32, "\0", STR_PAD_LEFT);
        [$method, $parameters] = [XNE_ECDH, "\4" . $pad($point['x']) . $pad($point['y'])];
        $key = xne_agree($secret['publicKey'], $sender, $parameters);
    }
    $nonce = random_bytes(12);
    $header = 'XNE' . pack('CCn', 1, $method, strlen($parameters)) . $parameters . $nonce;
    $sealed = openssl_encrypt($content, 'aes-256-gcm', $key, OPENSSL_RAW_DATA, $nonce, $tag, $header);
    return $header . $sealed . $tag;
}

function xne_decrypt(string $message, array $secret): string
{
    $refuse = fn () => throw new RuntimeException('The secret is wrong, or the message was changed.');
    if (strlen($message) < 35 || !str_starts_with($message, "XNE\1")) {
        $refuse();
    }
    ['method' => $method, 'length' => $length] = unpack('Cmethod/nlength', $message, 4);
    if (strlen($message) < 35 + $length) {
        $refuse();
    }
    $parameters = substr($message, 7, $length);

    if ($method === XNE_KEY) {
        $key = $secret['key'] ?? $refuse();
    } elseif ($method === XNE_PASSPHRASE && $length === 20) {
        $key = xne_stretch($secret['passphrase'] ?? $refuse(), $parameters);
    } elseif ($method === XNE_RSA) {
        $privateKey = $secret['privateKey'] ?? $refuse();
        $opened = openssl_private_decrypt($parameters, $key, $privateKey, OPENSSL_PKCS1_OAEP_PADDING);
        if (!$opened || strlen($key) !== 32) {
            $key = random_bytes(32);
        }
    } elseif ($method === XNE_ECDH && $length === 65) {
        // What comes before the point in every P-256 public key file.
        $der = hex2bin('3059301306072a8648ce3d020106082a8648ce3d030107034200') . $parameters;
        $pem = "-----BEGIN PUBLIC KEY-----\n" . chunk_split(base64_encode($der), 64, "\n") . '-----END PUBLIC KEY-----';
        $key = xne_agree(openssl_pkey_get_public($pem) ?: $refuse(), $secret['privateKey'] ?? $refuse(), $parameters);
    } else {
        $refuse();
    }
    $header = substr($message, 0, 19 + $length);
    $sealed = substr($message, strlen($header), -16);
    $nonce = substr($header, -12);
    $tag = substr($message, -16);
    $content = openssl_decrypt($sealed, 'aes-256-gcm', $key, OPENSSL_RAW_DATA, $nonce, $tag, $header);
    return $content === false ? $refuse() : $content;
}

function xne_stretch(string $passphrase, string $parameters): string
{
    $iterations = unpack('N', $parameters)[1];
    if ($iterations < 1000 || $iterations > 5000000) {
        throw new RuntimeException('The iteration count is out of range.');
    }
    return openssl_pbkdf2($passphrase, substr($parameters, 4), 32, $iterations, 'sha256');
}

function xne_agree($publicKey, $privateKey, string $salt): string
{
    $shared = openssl_pkey_derive($publicKey, $privateKey) ?: throw new RuntimeException('The key is not a P-256 key.');
    return hash_hkdf('sha256', $shared, 32, 'XNE1', $salt);
}
