/** A replacement for Volute's guidance service, from outside the project. */
package com.example.descent;
