using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.Tests.Images;

[TestClass]
public class CalendarTests
{
    [TestMethod]
    public void DatesAndUnixTimesAgreeWithGnuDate()
    {
        Check("1970-01-01T00:00:00Z", 0);
        Check("2000-02-29T23:59:59Z", 951_868_799);
        Check("2026-12-20T14:05:00Z", 1_797_775_500);
        Check("2028-12-31T12:00:00Z", 1_861_876_800);
        Check("2038-01-19T03:14:08Z", 2_147_483_648);
        Check("2100-03-01T00:00:00Z", 4_107_542_400);
        Check("9999-12-31T23:59:59Z", 253_402_300_799);
    }

    [TestMethod]
    public void AFractionOfASecondAndLowerCaseAreRead()
    {
        Assert.AreEqual(1_797_775_500_250L, Parse("2026-12-20t14:05:00.25z"));
        Assert.AreEqual(1_797_775_500_123L, Parse("2026-12-20T14:05:00.123999Z"));
    }

    [TestMethod]
    public void AnOffsetOfZeroIsUtc()
    {
        Assert.AreEqual(1_797_775_500_000L, Parse("2026-12-20T14:05:00+00:00"));
        Assert.AreEqual(1_797_775_500_500L, Parse("2026-12-20T14:05:00.5+00:00"));
        Assert.AreEqual(-1L, Parse("2026-12-20T14:05:00+00:30"));
        Assert.AreEqual(-1L, Parse("2026-12-20T14:05+00:00"));
    }

    [TestMethod]
    public void WhatIsNoMomentInUtcIsRefused()
    {
        string[] texts =
        {
            "", "2026-12-20", "2026-12-20T14:05:00", "2026-12-20T14:05:00+01:00", "2026-12-20T14:05:00.Z", "2026-12-20T14:05:0xZ",
            "2026-02-29T00:00:00Z", "2100-02-29T00:00:00Z", "2026-13-01T00:00:00Z", "2026-00-01T00:00:00Z",
            "2026-04-31T00:00:00Z", "2026-12-00T00:00:00Z", "2026-12-20T24:00:00Z", "2026-12-20T14:60:00Z",
            "2026-12-20T14:05:60Z", "1969-12-31T23:59:59Z",
        };
        foreach (string text in texts)
        {
            Assert.AreEqual(-1L, Parse(text), text);
        }
    }

    private static void Check(string iso, long unixSeconds)
    {
        TextBuffer text = UtcCalendar.AddIso(new TextBuffer(32), (unixSeconds * 1000) + 999);
        Assert.AreEqual(iso, Ascii.Text(text.Bytes, 0, text.Length));
        Assert.AreEqual(unixSeconds * 1000, Parse(iso));
    }

    private static long Parse(string text) =>
        UtcCalendar.TryParseIso(Ascii.Bytes(text), text.Length, out long unixMs) ? unixMs : -1;
}
