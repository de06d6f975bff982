import { describeIssue } from "@shared/basics/validation.ts";
import { config } from "zod";

// The page's security policy forbids the code that zod would otherwise generate.
config({ jitless: true, customError: describeIssue });
