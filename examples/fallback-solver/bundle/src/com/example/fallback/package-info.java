/** A solver for Volute, from outside the project. */
package com.example.fallback;
