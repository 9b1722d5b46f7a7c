// The program that the start-up figures time.
export {};
