package org.sunkeeper.web.access;

import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;

/** A name and a password, with the address that they came from. */
final class TypedPassword extends UsernamePasswordCredential {
  final String address;

  TypedPassword(String name, String password, HttpServletRequest request) {
    super(name, password);
    address = request.getRemoteAddr();
  }
}
