// Joins the parts, so that a choice or a filter made in one shows in all.

async function start() {
  await loadData();
  const frame = byId("frame") && new Frame(byId("frame"), choose);
  const schedule = new Schedule(choose, (matching) => frame?.update({ matching }));

  function choose(member, reveal) {
    schedule.mark(member);
    frame?.update({ chosen: member });
    showMember(member);
    const besideSchedule = getComputedStyle(byId("member")).position === "sticky";
    if (reveal && !besideSchedule) byId("member").scrollIntoView();
  }

  byId("report").addEventListener("click", (event) => {
    const link = event.target.closest("button.link");
    if (!link) return;
    const { member, ...filter } = link.dataset;
    schedule.showOnly(filter);
    byId("members").scrollIntoView();
    const first = member === undefined ? schedule.rows[0] : Number(member);
    if (first !== undefined) choose(first, member !== undefined);
    (member === undefined ? byId("filter-text") : byId("member")).focus({ preventScroll: true });
  });
  addEventListener("scroll", (event) => showTooltip(event, ""), true);

  listenToSheet();
  drawHistogram();
  choose(schedule.rows[0], false);
  byId("unready").remove();
  document.body.dataset.ready = "true";
}

start();
