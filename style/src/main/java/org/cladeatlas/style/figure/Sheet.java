package org.cladeatlas.style.figure;

/** A figure with its size in points. */
record Sheet(String title, double width, double height, Canvas.Painting painting) {}
