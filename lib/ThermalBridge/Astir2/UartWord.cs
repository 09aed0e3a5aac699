namespace ThermalBridge.Astir2;

/// <summary>
/// The UART's command words. Each is known by the first register that it writes, or else by a number from here.
/// </summary>
internal static class UartWord
{
    /// <summary>Serves every register that has no word of its own.</summary>
    public const int WriteRegister = 256;

    public const int ReadConfig = 257;
    public const int ReadInfo = 258;
    public const int ReadStatus = 259;
    public const int Shift = 260;
    public const int AbpMode = 261;

    /// <summary>No command at all. It spoils and ends whatever is in the core's line buffer.</summary>
    public const int Spoiler = 262;

    /// <summary>Table 8 of the manual, with the registers in decimal.</summary>
    public const string Spellings =
        "config save=8|restart=160|bc mode=120|contrast bias=116|contrast=118|bright=119|noise filter=127|video output=125|"
        + "gamma=128|min window=124|palette=213|zoom=214|dismiss levels=210|division=121|extra contrast=122|sharpen=131|"
        + "destripe=130|flip=134|sync=99|azoom=216|abp detect=159|abp erase=156|"
        + "rw=256|read config=257|read info=258|read status=259|shift=260|abp mode=261|?=262";
}
