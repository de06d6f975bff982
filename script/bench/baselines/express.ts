// Bare Express and pg on the product's own table, with its pool size and prepared statements.
import express from "express";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 12 });
const app = express();

app.get("/guests/:token", async (request, response) => {
  const { rows } = await pool.query({
    name: "read",
    text: "select name, seats, rsvp from guests where token = $1",
    values: [request.params.token],
  });
  response.status(rows[0] ? 200 : 404).json(rows[0]);
});

app.post("/guests/:token", express.json(), async (request, response) => {
  const { rows } = await pool.query({
    name: "update",
    text: "update guests set note = $2, answered_at = now() where token = $1 returning rsvp",
    values: [request.params.token, request.body.note],
  });
  response.status(rows[0] ? 200 : 404).json(rows[0]);
});

const server = app.listen(0, "127.0.0.1", () => {
  console.log(`Express is running on port ${server.address().port}.`);
});
