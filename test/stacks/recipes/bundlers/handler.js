import "logseam/register";
import { send } from "mailer";

export const handler = async (event) => send(event.id);
