/** An example of a contributed force. */
package com.example.outgassing;
